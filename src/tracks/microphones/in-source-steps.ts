import { toTrackMs, type Clock } from '../../clip/tracks/track-time.ts';
import type { Levels } from '../../media/decode/read-levels.ts';
import type { TimeRange } from '../../text/word.ts';
import { SILENCE_DB, STEP_MS } from './microphone.ts';

/** A track's levels, in decibels for each step of a range of source time. */
export function inSourceSteps(levels: Levels, clock: Clock, { startMs, endMs }: TimeRange): Float32Array {
  const count = STEP_MS / levels.stepMs;
  return Float32Array.from({ length: Math.ceil((endMs - startMs) / STEP_MS) }, (_, step) => {
    const first = Math.round((toTrackMs(clock, startMs + step * STEP_MS) - levels.startMs) / levels.stepMs);
    let power = 0;
    for (let at = first; at < first + count; at++) power += 10 ** ((levels.decibels[at] ?? SILENCE_DB) / 10);
    return 10 * Math.log10(power / count);
  });
}
