import { runsOf } from '../../numbers/statistics.ts';
import type { TimeRange } from '../../text/word.ts';
import { STEP_MS } from './microphone.ts';

/** A word may start and end more softly than the level that counts as talk. */
const MARGIN_STEPS = 2;

/**
 * When each microphone is open: while its speaker talks, and on until someone else does. So a voice is heard
 * through one microphone, and the room's tone never drops out.
 */
export function openRanges(talk: TimeRange[][], { startMs, endMs }: TimeRange): TimeRange[][] {
  const steps = Math.ceil((endMs - startMs) / STEP_MS);
  const stepOf = (ms: number): number => Math.round((ms - startMs) / STEP_MS);
  const open = talk.map((ranges) => {
    const mask = Array<boolean>(steps).fill(false);
    for (const range of ranges)
      mask.fill(true, Math.max(0, stepOf(range.startMs) - MARGIN_STEPS), stepOf(range.endMs) + MARGIN_STEPS);
    return mask;
  });

  const firstSteps = open.map((mask) => (mask.includes(true) ? mask.indexOf(true) : Infinity));
  let last = open[firstSteps.indexOf(Math.min(...firstSteps))]!;
  for (let step = 0; step < steps; step++) {
    if (!last[step]) last = open.find((mask) => mask[step]) ?? last;
    last[step] = true;
  }
  return open.map((mask) =>
    runsOf(mask)
      .filter(({ value }) => value)
      .map(({ from, to }) => ({ startMs: startMs + from * STEP_MS, endMs: startMs + to * STEP_MS })),
  );
}
