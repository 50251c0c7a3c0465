import type { Candidate, Finder } from './candidate-finder.ts';
import { chooseDistinct } from './choose-distinct.ts';
import { clamp } from '../numbers/ramp.ts';

/** Short-form apps favour clips of under a minute, and a thought needs most of that. */
const IDEAL_MS = 57_000;
/** What a clip of twice or half the ideal length loses. */
const LENGTH_COST = 0.12;
/** A start or end below this is noticed, and good talk in between does not make up for it. */
const SMOOTH = 0.7;
const ROUGHNESS_COST = 0.3;

const roughness = ({ parts }: Candidate): number =>
  Math.max(0, SMOOTH - parts.selfContained) + Math.max(0, SMOOTH - parts.payoff);

/** Up to `count` candidates that differ from each other. */
export function chooseClips({ analysis, settings }: Finder, candidates: Candidate[]): Candidate[] {
  const { count, min, max, made = [] } = settings;
  const earlier = made.map((segments) =>
    analysis.vectorize(
      analysis.sentences.filter(({ startMs, endMs }) =>
        segments.some((segment) => segment.startMs < endMs && startMs < segment.endMs),
      ),
    ),
  );
  const near = (idealMs: number, cost: number): Candidate[] => {
    const merit = (candidate: Candidate): number =>
      candidate.score -
      ROUGHNESS_COST * roughness(candidate) -
      cost * Math.abs(Math.log2(candidate.lengthMs / idealMs));
    const chosen: Candidate[] = [];
    for (const candidate of chooseDistinct(analysis, candidates, merit, undefined, earlier))
      if (chosen.push(candidate) === count) break;
    return chosen;
  };
  const idealMs = clamp(IDEAL_MS, min * 1000, max * 1000);
  let best = near(idealMs, LENGTH_COST);
  // In a short recording, shorter clips leave room for more of them.
  const shortestMs = Math.max(min, max / 4) * 1000;
  for (const pressure of [0.5, 1.5, 4]) {
    if (best.length === count) break;
    const shorter = near(Math.min(idealMs, shortestMs), pressure * LENGTH_COST);
    if (shorter.length > best.length) best = shorter;
  }
  return best;
}
