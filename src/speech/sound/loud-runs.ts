import type { TimeRange } from '../../text/word.ts';
import { joinRanges } from './ranges.ts';

export type Levels = { stepMs: number; decibels: number[] };

/** Outside its pauses, speech stays within this many dB of its peak. */
const SPEECH_DECIBELS = 32;
const SILENT_DECIBELS = -65;
/** A shorter silence is the closure of a consonant. */
const SHORTEST_PAUSE_MS = 120;

/** Finds speech in a clean recording by level alone. It needs no model, and mistakes music for speech. */
export function loudRuns({ stepMs, decibels }: Levels): TimeRange[] {
  const floor = decibels.reduce((most, level) => Math.max(most, level - SPEECH_DECIBELS), SILENT_DECIBELS);
  const steps = decibels.flatMap((level, step) =>
    level > floor ? { startMs: step * stepMs, endMs: (step + 1) * stepMs } : [],
  );
  return joinRanges(steps, SHORTEST_PAUSE_MS);
}
