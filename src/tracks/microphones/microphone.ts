import type { Track } from '../../clip/tracks/schema.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import type { TimeRange } from '../../text/word.ts';

/** A track that is heard, with its file. */
export type Microphone = { track: Track; media: MediaInfo; audioTrack?: number };

/** `open` is when it is in the mix, in source time. */
export type GatedMicrophone = Microphone & { open: TimeRange[] };

/** Microphones are compared in steps of this length, which is under a syllable. */
export const STEP_MS = 50;
export const SILENCE_DB = -100;

/** The tracks that are in the mix. The first track is the clip's own source, to which `audioTrack` applies. */
export function microphonesOf(
  tracks: Track[],
  mediaOf: (track: Track) => MediaInfo,
  audioTrack?: number,
): Microphone[] {
  return tracks
    .map((track, index) => ({
      track,
      media: mediaOf(track),
      audioTrack: index === 0 ? audioTrack : undefined,
    }))
    .filter(({ track, media }) => !track.muted && media.audio.length > 0);
}
