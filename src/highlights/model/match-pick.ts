import { clamp } from '../../numbers/ramp.ts';
import { sentencesIn, type Span } from '../analysis/analyze.ts';
import type { Candidate, Finder } from '../candidate-finder.ts';
import type { ScoreParts } from '../highlight.ts';
import { weigh } from '../scoring/weigh.ts';
import { SCORE_PARTS, type ModelPick } from './answer/answer.ts';
import { locatePick } from './locate-pick.ts';
import { usableWording } from './usable-wording.ts';

/** Models judge lengths badly, so a pick is cut or extended to fit. Changed by more, it is no longer their pick. */
const LEAST_SHARED = 0.3;
/** Less than this of a pick, taken from its end, has lost the set-up. */
const NEARLY_ALL = 0.85;
/** How many sentences before the one named a passage may start. */
const EARLIER_STARTS = 4;

/** The allowed passage nearest to what a model picked among the sentences `within`, with its scores and words. */
export function matchPick(finder: Finder, within: number[], pick: ModelPick): Candidate | undefined {
  const { analysis, settings } = finder;
  const span = locatePick(analysis.sentences, within, pick);
  const fitted = span && (finder.at(span) ?? nearest(finder, span));
  if (!fitted) return undefined;
  const candidate = (Number.isInteger(pick.bestSentence) && finder.at(fitted, pick.bestSentence)) || fitted;
  const parts = partsOf(pick);
  return {
    ...candidate,
    // A pick without marks keeps those of the offline selector.
    ...(parts && { parts, score: weigh(parts, settings.about ?? settings.brief) }),
    wording: usableWording(pick, sentencesIn(analysis, [candidate])),
  };
}

/** A part that was not marked gets the mean of the others, or the one mark for the whole. */
function partsOf({ scores = {}, score }: ModelPick): ScoreParts | undefined {
  const given = Object.values(scores);
  const marks = given.length > 0 || score === undefined ? given : [score];
  if (marks.length === 0) return undefined;
  // Some models mark out of 100 whatever they are told.
  const top = Math.max(...marks) > 10 ? 100 : 10;
  const mean = marks.reduce((sum, mark) => sum + mark, 0) / marks.length;
  return Object.fromEntries(
    SCORE_PARTS.map((part) => [part, clamp((scores[part] ?? mean) / top)]),
  ) as ScoreParts;
}

function nearest({ analysis: { sentences }, from, settings }: Finder, span: Span): Candidate | undefined {
  const lengthOf = (first: number, last: number): number =>
    sentences[last]!.endMs - sentences[first]!.startMs;
  if (lengthOf(span.first, span.last) * LEAST_SHARED > settings.max * 1000) return undefined;
  let best: { candidate: Candidate; value: number } | undefined;
  for (let first = Math.max(0, span.first - EARLIER_STARTS); first <= span.last; first++) {
    for (const candidate of from(first)) {
      const shared =
        lengthOf(Math.max(first, span.first), Math.min(candidate.last, span.last)) /
        lengthOf(Math.min(first, span.first), Math.max(candidate.last, span.last));
      // The start is what the model chose for its hook, but a pick that is only a little long keeps its payoff first.
      const keepsPayoff = candidate.last === span.last && shared >= NEARLY_ALL;
      const value =
        shared + (candidate.clean ? 0.2 : 0) + (first === span.first ? 0.2 : 0) + (keepsPayoff ? 0.45 : 0);
      if (shared >= LEAST_SHARED && (!best || value > best.value)) best = { candidate, value };
    }
  }
  return best?.candidate;
}
