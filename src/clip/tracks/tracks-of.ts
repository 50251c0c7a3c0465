import type { FootageBySource } from '../footage.ts';
import type { ClipProps } from '../schema/plan-schema.ts';
import type { Track } from './schema.ts';

type Tracked = Pick<ClipProps, 'source' | 'tracks'>;

/** A clip's tracks, with its own source first whether it is listed or not. None if it is a single file. */
export function tracksOf({ source, tracks = [] }: Tracked): Track[] {
  if (tracks.length === 0) return [];
  const own = tracks.find((track) => track.source === source) ?? { id: 'source', source };
  return [own, ...tracks.filter((track) => track !== own)];
}

/** The tracks that have a picture. A keyframe that names none shows the first. */
export const camerasOf = (clip: Tracked, footage: FootageBySource): Track[] =>
  tracksOf(clip).filter(({ source }) => footage[source]!.kind !== 'sound' && !footage[source]!.isUnseen);

/** Gives a source that is sound alone the size and rate of its first camera, so that the clip is no audiogram. */
export function withFirstCamera(clip: Tracked, footage: FootageBySource): FootageBySource {
  const [camera] = camerasOf(clip, footage);
  if (!camera || footage[clip.source]!.kind !== 'sound') return footage;
  const { kind, ...own } = footage[clip.source]!;
  const { width, height, fps } = footage[camera.source]!;
  return { ...footage, [clip.source]: { ...own, width, height, fps, isUnseen: true } };
}

/** Whether a file is the clip's own recording or one of its tracks, and not an intro or B-roll. */
export const isOfRecording = (clip: Tracked, file: string): boolean =>
  file === clip.source || (clip.tracks ?? []).some(({ source }) => source === file);
