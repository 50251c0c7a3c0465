import { ramp } from '../../numbers/ramp.ts';
import { median } from '../../numbers/statistics.ts';
import type { Span } from '../analysis/analyze.ts';
import type { MarkedAnalysis } from '../analysis/mark-analysis.ts';
import { runningTotal } from './running-total.ts';

/** A pause starts to be a rest at this many times the usual one between sentences, and is fully one at twice that. */
const TIMES_USUAL = 1.5;
const LEAST_MS = 550;
/** A payoff that was left out lies within this much of the cut. */
const NEAR_MS = 18_000;
const MOST_SENTENCES = 10;
/** What a passage loses by stopping short of a rest, and by running over one into a new subject. */
const SHORT_COST = 0.7;
const OVER_COST = 0.6;

/**
 * Prepares to say, from 0 to 1, how well a passage agrees with the speakers' long pauses. This is a rule and is not
 * learned, since the training transcripts have estimated times, with no pauses in them.
 */
export function pauseFit({ sentences, marks, traits }: MarkedAnalysis): (span: Span) => number {
  const pauses = sentences.slice(1).map(({ startMs }, at) => startMs - sentences[at]!.endMs);
  const fromMs = Math.max(LEAST_MS, TIMES_USUAL * median(pauses));
  const rests = [...pauses.map((ms) => ramp(ms, fromMs, 2 * fromMs)), 0];
  const missed = sentences.map(({ endMs }, at) => {
    const near = sentences.slice(at, at + MOST_SENTENCES).filter((each) => each.endMs - endMs < NEAR_MS);
    return Math.max(...rests.slice(at, at + near.length)) - rests[at]!;
  });
  const opensSubject = (at: number): number =>
    traits[at]?.question ? 1 : ramp(marks[at]?.opensCleanly ?? 0, 0.1, 0.5);
  const within = runningTotal(rests.map((rest, at) => rest * opensSubject(at + 1)));
  return ({ first, last }) =>
    (1 - SHORT_COST * missed[last]!) * (1 - OVER_COST * Math.min(1, within({ first, last: last - 1 })));
}
