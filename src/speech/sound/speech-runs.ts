import type { TimeRange } from '../../text/word.ts';

/** The voice detector's frame length. */
export const FRAME_MS = 32;
/** Each frame's speech probability and level. */
export type Frames = { probabilities: Float32Array; decibels: Float32Array };

/** Hysteresis on the speech probability: a run must reach `SURE` somewhere, and lasts while it is above `LIKELY`. */
const SURE = 0.5;
const LIKELY = 0.25;
/** A shorter silence is the closure of a consonant, and a shorter sound is a click. */
const SHORTEST_FRAMES = 4;
/** The detector stays on into a pause, so edges this many dB under the run's peak are trimmed. */
const EDGE_DECIBELS = 28;
/** A run must fit Whisper's window of 30 s with room to spare. */
const LONGEST_FRAMES = 20_000 / FRAME_MS;

type Run = { from: number; to: number };

/**
 * Turns the detector's frames into stretches of speech. An overlong one is split at a quiet point, so two may touch.
 */
export function speechRuns({ probabilities, decibels }: Frames): TimeRange[] {
  const runs: Run[] = [];
  probabilities.forEach((probability, frame) => {
    if (probability < LIKELY) return;
    const last = runs.at(-1);
    if (last && frame - last.to < SHORTEST_FRAMES) last.to = frame + 1;
    // The detector reacts one frame late.
    else runs.push({ from: Math.max(0, frame - 1), to: frame + 1 });
  });
  return runs
    .filter(
      ({ from, to }) =>
        to - from > SHORTEST_FRAMES && probabilities.subarray(from, to).some((c) => c >= SURE),
    )
    .flatMap((run) => cutAtLulls(trim(run, decibels), decibels))
    .map(({ from, to }) => ({ startMs: from * FRAME_MS, endMs: to * FRAME_MS }));
}

function trim({ from, to }: Run, decibels: Float32Array): Run {
  const levels = decibels.subarray(from, to);
  const floor = levels.reduce((a, b) => Math.max(a, b)) - EDGE_DECIBELS;
  const isAudible = (level: number): boolean => level >= floor;
  return { from: from + levels.findIndex(isAudible), to: from + levels.findLastIndex(isAudible) + 1 };
}

function cutAtLulls({ from, to }: Run, decibels: Float32Array): Run[] {
  const runs: Run[] = [];
  const lull = (frame: number): number => decibels[frame - 1]! + decibels[frame]! + decibels[frame + 1]!;
  while (to - from > LONGEST_FRAMES) {
    let cut = from + Math.floor(LONGEST_FRAMES / 2);
    for (let frame = cut; frame < from + LONGEST_FRAMES - 1; frame++)
      if (lull(frame) < lull(cut)) cut = frame;
    runs.push({ from, to: cut });
    from = cut;
  }
  return [...runs, { from, to }];
}
