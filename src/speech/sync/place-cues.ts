import type { TimeRange } from '../../text/word.ts';
import { STEP_MS, type CueScorer } from './score-cues.ts';

/** From this cue on, times are multiplied by the scale and then moved by this much. */
export type Piece = { firstCue: number; offsetMs: number };
export type Placing = { scale: number; pieces: Piece[]; evidence: number };

export type Search = { scoreCue: CueScorer; durationMs: number };

/** The furthest that cues are moved. */
export const MAX_OFFSET_MS = 600_000;
/** The score penalty for a break (a change of offset), added to the penalty for choosing among many offsets. */
const BREAK_COST = 3;
/** Multiplies the penalty for a break that puts cues out of order, as a deleted scene does. */
const DISORDER = 1.5;
/** Cues may overlap this much at a break, since touching cues may have been trimmed to fit. */
const ALLOWED_OVERLAP_MS = 300;

type Chain = { firstCue: number; shift: number; before?: Chain };

/** Finds each cue's best offset at this scale by dynamic programming, with a penalty for every change of offset. */
export function placeCues(original: TimeRange[], scale: number, { scoreCue, durationMs }: Search): Placing {
  const cues = original.map(({ startMs, endMs }) => ({ startMs: startMs * scale, endMs: endMs * scale }));
  const firstShift = -Math.ceil(Math.min(MAX_OFFSET_MS, cues.at(-1)!.startMs) / STEP_MS);
  const shifts = Math.ceil(Math.min(MAX_OFFSET_MS, durationMs) / STEP_MS) - firstShift + 1;
  const choiceCost = Math.log((shifts * STEP_MS) / 1000);
  const breakCost = BREAK_COST + choiceCost;

  // For each shift: the best score with the latest cue at that shift, and the back-pointers to recover its pieces.
  let [scores, nextScores] = [new Float32Array(shifts), new Float32Array(shifts)];
  const firstCues = new Int32Array(shifts);
  const befores: (Chain | undefined)[] = Array.from({ length: shifts });
  const chainAt = (shift: number): Chain => ({ firstCue: firstCues[shift]!, shift, before: befores[shift] });

  cues.forEach((cue, index) => {
    const beforeMs = cue.startMs - (cues[index - 1]?.endMs ?? -Infinity);
    if (index > 0) {
      const top = indexOfBest(scores);
      let [rival, rivalScore] = [chainAt(top), scores[top]! - breakCost * DISORDER];
      const reach = Math.floor((Math.max(0, beforeMs) + ALLOWED_OVERLAP_MS) / STEP_MS);
      for (let shift = 0, seen = 0; shift < shifts; shift++) {
        for (; seen <= shift + reach && seen < shifts; seen++)
          if (scores[seen]! - breakCost > rivalScore)
            [rival, rivalScore] = [chainAt(seen), scores[seen]! - breakCost];
        nextScores[shift] = Math.max(scores[shift]!, rivalScore);
        if (rivalScore <= scores[shift]!) continue;
        firstCues[shift] = index;
        befores[shift] = rival;
      }
      [scores, nextScores] = [nextScores, scores];
    }
    scoreCue(
      cue,
      { beforeMs, afterMs: (cues[index + 1]?.startMs ?? Infinity) - cue.endMs },
      firstShift,
      scores,
    );
  });

  const best = indexOfBest(scores);
  const pieces: Piece[] = [];
  for (let chain: Chain | undefined = chainAt(best); chain; chain = chain.before)
    pieces.unshift({ firstCue: chain.firstCue, offsetMs: (chain.shift + firstShift) * STEP_MS });
  return { scale, pieces, evidence: scores[best]! - choiceCost };
}

function indexOfBest(scores: Float32Array): number {
  let best = 0;
  for (let index = 1; index < scores.length; index++) if (scores[index]! > scores[best]!) best = index;
  return best;
}
