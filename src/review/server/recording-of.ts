import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { tracksOf } from '../../clip/tracks/tracks-of.ts';
import type { NamedFiles } from './named-files.ts';

/** The options that name a clip's recording again. */
export const recordingOf = (
  clip: ClipProps,
  files: NamedFiles,
): { media: string; transcript?: string; track: string[]; audioTrack?: number } => ({
  media: files.resolve(clip.source),
  transcript: clip.transcript && files.resolve(clip.transcript),
  track: tracksOf(clip)
    .slice(1)
    .map(({ source, offsetMs = 0 }) => `${files.resolve(source)}@${offsetMs / 1000}`),
  audioTrack: clip.audioTrack,
});
