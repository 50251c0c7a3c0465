import type { ScoreParts } from '../highlight.ts';

const WEIGHTS: ScoreParts = {
  hook: 0.15,
  selfContained: 0.1,
  payoff: 0.1,
  quotability: 0.55,
  relevance: 0.1,
};
/** When a subject is asked for, it counts as much as everything else together. */
const ABOUT_WEIGHTS: ScoreParts = { ...WEIGHTS, relevance: 0.9 };

/** One score from the marks that a language model gives a passage. */
export function weigh(parts: ScoreParts, about?: string): number {
  const weights = Object.entries(about ? ABOUT_WEIGHTS : WEIGHTS) as [keyof ScoreParts, number][];
  const total = weights.reduce((sum, [, weight]) => sum + weight, 0);
  return weights.reduce((sum, [part, weight]) => sum + parts[part] * weight, 0) / total;
}
