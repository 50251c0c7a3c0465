import type { TimeRange } from '../text/word.ts';
import type { MarkedAnalysis } from './analysis/mark-analysis.ts';
import type { Candidate } from './candidate-finder.ts';
import type { Highlight, ScoreParts } from './highlight.ts';
import { clipId } from './wording/clip-id.ts';
import { explain } from './wording/explain.ts';
import type { OwnWording } from './wording/word-clip.ts';

type Clip = { passages: Candidate[]; own: OwnWording; segments: TimeRange[]; index: number; about?: string };

/** Gives chosen passages their score and their words. What a model wrote for one of them comes before their `own`. */
export function toHighlight(
  analysis: MarkedAnalysis,
  { passages, own, segments, index, about }: Clip,
): Highlight {
  const percent = (value: (passage: Candidate) => number): number =>
    Math.round((100 * passages.reduce((sum, passage) => sum + value(passage), 0)) / passages.length);
  const part = (name: keyof ScoreParts): number => percent(({ parts }) => parts[name]);
  const wording = {
    ...own,
    reason: explain(analysis, passages, about ?? own.keywords[0]),
    ...passages.toSorted((a, b) => b.score - a.score)[0]!.wording,
  };
  return {
    id: clipId(index, wording.title),
    segments,
    score: percent(({ score }) => score),
    scoreParts: {
      hook: part('hook'),
      selfContained: part('selfContained'),
      payoff: part('payoff'),
      quotability: part('quotability'),
      relevance: part('relevance'),
    },
    ...wording,
  };
}
