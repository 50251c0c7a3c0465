import type { Analysis, Span } from '../analysis/analyze.ts';
import type { ScoreParts } from '../highlight.ts';
import { CLEAN, endQuality, startQuality } from './edge-quality.ts';
import { clamp, ramp } from '../../numbers/ramp.ts';
import { gistMentions, subjectMentions } from './relevance.ts';
import { runningTotal } from './running-total.ts';

/** Parts and score run from 0 to 1 here. `clean` says that it starts and ends well. */
export type Rating = { parts: ScoreParts; score: number; clean: boolean };

/** Set on the labelled episodes (docs/highlights.md). Start and end weigh little because they are a filter too. */
const WEIGHTS: ScoreParts = {
  hook: 0.15,
  selfContained: 0.1,
  payoff: 0.1,
  quotability: 0.55,
  relevance: 0.1,
};
/** When a subject is asked for, it counts as much as everything else together. */
const ABOUT_WEIGHTS: ScoreParts = { ...WEIGHTS, relevance: 0.9 };
/** Rates are taken over this many more words than were said, so that a few words cannot score by luck. */
const PRIOR_WORDS = 30;
/** An answer that goes on after the clip must fill this much of it to have said something. */
const LEAST_ANSWER_SHARE = 0.4;

export function weigh(parts: ScoreParts, about?: string): number {
  const weights = Object.entries(about ? ABOUT_WEIGHTS : WEIGHTS) as [keyof ScoreParts, number][];
  const total = weights.reduce((sum, [, weight]) => sum + weight, 0);
  return weights.reduce((sum, [part, weight]) => sum + parts[part] * weight, 0) / total;
}

/** Prepares to rate any run of sentences in constant time. */
export function passageScorer(analysis: Analysis, about?: string): (span: Span) => Rating {
  const { sentences, traits, turnStart } = analysis;
  const starts = sentences.map((_, at) => startQuality(analysis, at));
  const ends = sentences.map((_, at) => endQuality(analysis, at));
  const words = runningTotal(sentences.map(({ tokens }) => tokens.length));
  const points = runningTotal(traits.map((trait) => trait.points));
  const stumbles = runningTotal(traits.map((trait) => trait.stumbles));
  const replies = runningTotal(traits.map((trait) => Number(trait.replies)));
  const asides = runningTotal(traits.map((trait) => trait.asides));
  const newSubjects = runningTotal(analysis.topicShift.map((shift) => ramp(shift, 0.55, 0.85)));
  const held = runningTotal(sentences.map(({ tokens }, at) => tokens.length * analysis.floorHolding[at]!));
  const mentions = runningTotal(about ? subjectMentions(analysis, about) : gistMentions(analysis));

  return (span) => {
    const { first, last } = span;
    const perHundred = (count: number): number => (100 * count) / (words(span) + PRIOR_WORDS);

    // A clip that runs into the next subject neither stands alone nor ends.
    const strays = 1 - 0.7 * clamp(newSubjects({ first: first + 1, last }));
    // Someone has taken over, unasked or only just now, and is cut off.
    const lastTurn = turnStart[last]!;
    const answered =
      traits[lastTurn - 1]?.question && words({ first: lastTurn, last }) > words(span) * LEAST_ANSWER_SHARE;
    const cutsIn = lastTurn > first && turnStart[last + 1] === lastTurn && !answered;
    const payoff = ends[last]! * (cutsIn ? 0.6 : 1);
    const parts = {
      hook: traits[first]!.grab,
      selfContained: clamp(starts[first]! - 0.2 * asides(span)) * strays,
      payoff: payoff * strays,
      quotability: clamp(
        0.45 * ramp(perHundred(points(span)), 0, 10) +
          0.55 * ramp(held(span) / Math.max(1, words(span)), 0.4, 1) -
          0.15 * ramp(perHundred(stumbles(span)), 0, 10) -
          0.1 * ramp(perHundred(replies(span)), 0.5, 2.5),
      ),
      relevance: about ? 1 - 0.6 ** mentions(span) : ramp(perHundred(mentions(span)), 0, 12),
    };
    return { parts, score: weigh(parts, about), clean: starts[first]! >= CLEAN && payoff >= CLEAN };
  };
}
