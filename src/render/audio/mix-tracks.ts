import { tracksOf } from '../../clip/tracks/tracks-of.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import type { TimeRange } from '../../text/word.ts';
import { microphonesOf, type Microphone } from '../../tracks/microphones/microphone.ts';
import { mixMicrophones } from '../../tracks/microphones/mix-microphones.ts';
import type { CheckedClip } from '../checked-clip.ts';
import { CHANNELS, SAMPLE_RATE } from './sound-file.ts';

/** Heard on either side of a range, so that the right microphone is already open as it starts. */
const CONTEXT_MS = 2000;

export const clipMicrophones = ({ clip, media }: CheckedClip): Microphone[] =>
  microphonesOf(tracksOf(clip), ({ source }) => media[source]!, clip.audioTrack);

/** In whole seconds, so that a mix starts on a sample at any rate, and a small trim finds it in the cache. */
export const withContext = ({ startMs, endMs }: TimeRange): TimeRange => ({
  startMs: Math.max(0, Math.floor((startMs - CONTEXT_MS) / 1000) * 1000),
  endMs: Math.ceil((endMs + CONTEXT_MS) / 1000) * 1000,
});

/** The recording, with the mix of the clip's tracks as its sound for a range of source time. */
export async function mixTracks(
  checked: CheckedClip,
  range: TimeRange,
  signal?: AbortSignal,
): Promise<MediaInfo> {
  const own = checked.media[checked.clip.source]!;
  if (!checked.clip.tracks?.length) return own;
  const format = { sampleRate: SAMPLE_RATE, channels: CHANNELS, signal } as const;
  return { ...own, mix: await mixMicrophones(clipMicrophones(checked), withContext(range), format) };
}
