import { ASPECTS, type StandardAspect } from '../clip/geometry/aspect.ts';
import { clipForAspect } from '../clip/schema/clip-for-aspect.ts';
import type { Keyframe, Speaker } from '../clip/schema/plan-schema.ts';
import type { Track } from '../clip/tracks/schema.ts';
import { seenFrom, toSourceMs, toTrackMs } from '../clip/tracks/track-time.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { SAMPLE_RATE } from '../speech/sound/read-sound.ts';
import type { TimeRange, Word } from '../text/word.ts';
import type { Microphone } from '../tracks/microphones/microphone.ts';
import { mixMicrophones } from '../tracks/microphones/mix-microphones.ts';
import { withContext } from '../tracks/microphones/with-context.ts';
import { frameClips, type FrameClipsOptions } from './frame-clips.ts';

export type Camera = { track: Track; media: MediaInfo; audioTrack?: number };

/** One camera's framing of one clip, in source time, with face ids that no other camera has. */
export type CameraFraming = {
  crops: Record<StandardAspect, Keyframe[]>;
  speakers: Speaker[];
  /** It is switched off or covered. */
  isBlank: boolean;
};

type Material = { ranges: TimeRange[][]; words: Word[]; microphones: Microphone[] };

/** Too little of a camera to find a face in. */
const SHORTEST_MS = 200;

/** Frames a camera as a recording of its own, for each clip's ranges. */
export async function frameCamera(
  { track, media, audioTrack }: Camera,
  { ranges, words, microphones }: Material,
  { crop, layout, ground, outDir, signal, onProgress }: FrameClipsOptions,
): Promise<CameraFraming[]> {
  const inTrack = <Timed extends TimeRange>(timed: Timed): Timed => ({
    ...timed,
    startMs: Math.max(0, toTrackMs(track, timed.startMs)),
    endMs: Math.min(media.durationMs, toTrackMs(track, timed.endMs)),
  });
  const clips = ranges.map((own, index) => ({
    id: String(index),
    source: track.source,
    segments: own.map(inTrack).filter(({ startMs, endMs }) => endMs - startMs >= SHORTEST_MS),
  }));
  const segments = clips.flatMap((clip) => clip.segments);
  const needsSound =
    media.audio.length === 0 && microphones.length > 0 && segments.length > 0 && (crop ?? 'auto') === 'auto';

  const framed = await frameClips({
    ...{ clips, audioTrack, crop, ground, outDir, signal, onProgress },
    media: needsSound ? await withMix({ track, media }, microphones, segments, signal) : media,
    words: words.map(inTrack).filter(({ startMs, endMs }) => endMs >= startMs),
    layout: layout === 'solo' || layout === 'fit' ? layout : 'auto',
  });

  const faceId = (id: string | undefined): string | undefined => id && `${track.id}/${id}`;
  const inSource = (key: Keyframe): Keyframe => ({
    ...key,
    atMs: Math.max(0, Math.round(toSourceMs(track, key.atMs))),
    faces: key.faces?.map((face) => ({ ...face, id: faceId(face.id) })),
  });
  return framed.clips.map((clip) => ({
    crops: Object.fromEntries(
      ASPECTS.map((aspect) => [aspect, (clipForAspect(clip, aspect).crop ?? []).map(inSource)]),
    ) as CameraFraming['crops'],
    isBlank: clip.audiogram !== undefined,
    speakers: (clip.speakers ?? []).map((speaker) => ({ ...speaker, face: faceId(speaker.face) })),
  }));
}

/** Lips are matched against sound, so a camera that has none gets the mix, in its own time. */
async function withMix(
  { track, media }: Camera,
  microphones: Microphone[],
  segments: TimeRange[],
  signal?: AbortSignal,
): Promise<MediaInfo> {
  const range = segments.reduce((all, { startMs, endMs }) => ({
    startMs: Math.min(all.startMs, startMs),
    endMs: Math.max(all.endMs, endMs),
  }));
  const retimed = microphones.map((each) => ({
    ...each,
    track: { ...each.track, ...seenFrom(track, each.track) },
  }));
  const mix = await mixMicrophones(retimed, withContext(range), {
    sampleRate: SAMPLE_RATE,
    channels: 1,
    signal,
  });
  return { ...media, audio: mix.audio, mix };
}
