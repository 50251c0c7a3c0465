import type { TimeRange } from '../text/word.ts';
import { sentencesIn, type Analysis } from './analysis/analyze.ts';
import type { Candidate } from './candidate-finder.ts';
import type { Highlight, ScoreParts } from './highlight.ts';
import { clipId } from './wording/clip-id.ts';
import { explain } from './wording/explain.ts';
import { wordClip } from './wording/word-clip.ts';

type Clip = { passages: Candidate[]; segments: TimeRange[]; index: number; about?: string };

/** Gives chosen passages their score and their words. What a model wrote for one of them comes first. */
export function toHighlight(analysis: Analysis, { passages, segments, index, about }: Clip): Highlight {
  const percent = (value: (passage: Candidate) => number): number =>
    Math.round((100 * passages.reduce((sum, passage) => sum + value(passage), 0)) / passages.length);
  const part = (name: keyof ScoreParts): number => percent(({ parts }) => parts[name]);
  const own = wordClip(analysis, sentencesIn(analysis, passages));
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
