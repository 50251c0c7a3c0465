import type { TimeRange } from '../../text/word.ts';
import { STEP_MS, type CueWeigher } from './weigh-cues.ts';

/** From this cue on, times are multiplied by the scale and then moved by this much. */
export type Piece = { firstCue: number; offsetMs: number };
export type Placing = { scale: number; pieces: Piece[]; evidence: number };

export type Search = { weigh: CueWeigher; durationMs: number };

/** The furthest that cues are moved. */
export const MAX_OFFSET_MS = 600_000;
/** The evidence that a break must earn, besides that for choosing one offset of so many. */
const BREAK_COST = 3;
/** A break that puts cues out of order, as a cut scene does, must earn this many times as much. */
const DISORDER = 1.5;
/** Cues that touch may have been trimmed to do so. */
const ALLOWED_OVERLAP_MS = 300;

type Chain = { firstCue: number; shift: number; before?: Chain };

/** The offset of each cue that best fits the speech at this scale, changing only where that is worth a break. */
export function placeCues(original: TimeRange[], scale: number, { weigh, durationMs }: Search): Placing {
  const cues = original.map(({ startMs, endMs }) => ({ startMs: startMs * scale, endMs: endMs * scale }));
  const firstShift = -Math.ceil(Math.min(MAX_OFFSET_MS, cues.at(-1)!.startMs) / STEP_MS);
  const shifts = Math.ceil(Math.min(MAX_OFFSET_MS, durationMs) / STEP_MS) - firstShift + 1;
  const choiceCost = Math.log((shifts * STEP_MS) / 1000);
  const breakCost = BREAK_COST + choiceCost;

  // For each shift, the best evidence with the latest cue there, and how its piece came about.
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
    weigh(cue, { beforeMs, afterMs: (cues[index + 1]?.startMs ?? Infinity) - cue.endMs }, firstShift, scores);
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
