import type { TimeRange } from '../../text/word.ts';

/** The length of sound that the detector judges at a time. */
export const FRAME_MS = 32;
/** For each frame, the chance that it is speech, and its level. */
export type Frames = { chances: Float32Array; decibels: Float32Array };

/** A run must reach the first somewhere, and lasts while it stays above the second. */
const SURE = 0.5;
const LIKELY = 0.25;
/** A shorter silence is the closure of a consonant, and a shorter sound is a click. */
const SHORTEST_FRAMES = 4;
/** The detector holds on into a pause. Edges this far under the run's peak are not speech. */
const EDGE_DECIBELS = 28;
/** A run must fit Whisper's window of 30 s with room to spare. */
const LONGEST_FRAMES = 20_000 / FRAME_MS;

type Run = { from: number; to: number };

/** Turns the detector's frames into stretches of speech. Two that touch are one long stretch, cut at a lull. */
export function speechRuns({ chances, decibels }: Frames): TimeRange[] {
  const runs: Run[] = [];
  chances.forEach((chance, frame) => {
    if (chance < LIKELY) return;
    const last = runs.at(-1);
    if (last && frame - last.to < SHORTEST_FRAMES) last.to = frame + 1;
    // The detector needs a frame to make up its mind.
    else runs.push({ from: Math.max(0, frame - 1), to: frame + 1 });
  });
  return runs
    .filter(
      ({ from, to }) => to - from > SHORTEST_FRAMES && chances.subarray(from, to).some((c) => c >= SURE),
    )
    .flatMap((run) => cutAtLulls(trim(run, decibels), decibels))
    .map(({ from, to }) => ({ startMs: from * FRAME_MS, endMs: to * FRAME_MS }));
}

function trim({ from, to }: Run, decibels: Float32Array): Run {
  const levels = decibels.subarray(from, to);
  const floor = levels.reduce((a, b) => Math.max(a, b)) - EDGE_DECIBELS;
  const isHeard = (level: number): boolean => level >= floor;
  return { from: from + levels.findIndex(isHeard), to: from + levels.findLastIndex(isHeard) + 1 };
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
