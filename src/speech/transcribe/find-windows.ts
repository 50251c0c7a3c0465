import type { MediaInfo } from '../../media/media-info.ts';
import type { TimeRange } from '../../text/word.ts';
import { detectSpeech } from '../sound/detect-speech.ts';
import type { SoundOptions } from '../sound/read-sound.ts';
import { planWindows, type Window } from './plan-windows.ts';

/** The speech in some ranges of a recording: as the detector's runs, and packed into Whisper's windows. */
export type FoundSpeech = { ranges: TimeRange[]; runs: TimeRange[]; windows: Window[] };

/** By default, in the whole recording. Every pass over the whole then has the same windows, and shares their cache. */
export async function findWindows(
  media: MediaInfo,
  options: SoundOptions,
  ranges: TimeRange[] = [{ startMs: 0, endMs: media.durationMs }],
): Promise<FoundSpeech> {
  const runs = await detectSpeech(media, ranges, options);
  const windows = ranges.flatMap((range, index) => planWindows(runs[index]!, range));
  return { ranges, runs: runs.flat(), windows };
}
