import { sentencesIn, type Span } from '../analysis/analyze.ts';
import type { Candidate, Finder } from '../candidate-finder.ts';
import type { ScoreParts } from '../highlight.ts';
import { tokenize } from '../../text/tokenize.ts';
import { weigh } from '../scoring/passage-scorer.ts';
import { clamp } from '../../numbers/ramp.ts';
import { widthOf } from '../wording/find-lines.ts';
import * as limits from '../wording/word-clip.ts';
import { locateQuote } from './locate-quote.ts';
import type { ModelPick } from './questions.ts';

/** Models judge lengths badly, so a pick is cut or extended to fit. Changed by more, it is no longer their pick. */
const LEAST_SHARED = 0.3;
/** How many sentences before the one named a passage may start. */
const EARLIER_STARTS = 4;

/** The allowed passage nearest to what a model picked among the sentences `within`, with its scores and words. */
export function matchPick(finder: Finder, within: number[], pick: ModelPick): Candidate | undefined {
  const { analysis, settings } = finder;
  const first = locateQuote(analysis.sentences, within, {
    quote: pick.firstWords,
    edge: 'start',
    named: pick.firstSentence,
  });
  const last = locateQuote(analysis.sentences, within, {
    quote: pick.lastWords,
    edge: 'end',
    named: pick.lastSentence,
  });
  const invented =
    first === undefined && last === undefined && (pick.firstWords + pick.lastWords).trim() !== '';
  const span = { first: first ?? pick.firstSentence, last: last ?? pick.lastSentence };
  if (invented || span.first > span.last || !within.includes(span.first) || !within.includes(span.last))
    return undefined;

  const fitted = finder.at(span) ?? nearest(finder, span);
  if (!fitted) return undefined;
  const candidate = (Number.isInteger(pick.bestSentence) && finder.at(fitted, pick.bestSentence)) || fitted;
  // Some models mark out of 100 whatever they are told.
  const top = Math.max(...Object.values(pick.scores)) > 10 ? 100 : 10;
  const parts = Object.fromEntries(
    Object.entries(pick.scores).map(([part, mark]) => [part, clamp(mark / top)]),
  ) as ScoreParts;
  const spoken = sentencesIn(analysis, [candidate]).map(({ folded }) => folded);
  return {
    ...candidate,
    parts,
    score: weigh(parts, settings.about),
    wording: usableWording(pick, spoken.join(' ')),
  };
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
      // The start is what the model chose for its hook.
      const value = shared + (candidate.clean ? 0.2 : 0) + (first === span.first ? 0.2 : 0);
      if (shared >= LEAST_SHARED && (!best || value > best.value)) best = { candidate, value };
    }
  }
  return best?.candidate;
}

/** A text that is empty or too long is left out, not cut short, and the clip's own words take its place. */
function usableWording(pick: ModelPick, spoken: string): Candidate['wording'] {
  const line = (text: string, width: number): string => {
    const clean = text
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim()
      .replace(/^["“]([^"“”]*)["”]$/, '$1');
    return widthOf(clean) <= width && !/(\.\.\.|…)$/.test(clean) ? clean : '';
  };
  const said = new Set(tokenize(spoken));
  const isSaid = (keyword: string): boolean =>
    keyword !== '' && tokenize(keyword).every((token) => said.has(token));
  const wording = {
    title: line(pick.title, limits.TITLE_WIDTH * 1.4),
    hook: line(pick.hook, limits.HOOK_WIDTH),
    reason: line(pick.reason, limits.DESCRIPTION_WIDTH),
    description: line(pick.description, 2 * limits.DESCRIPTION_WIDTH),
    keywords: limits
      .distinct(pick.keywords.map((keyword) => line(keyword, 40)).filter(isSaid))
      .slice(0, limits.MOST_KEYWORDS),
    hashtags: limits.toHashtags(pick.hashtags),
  };
  return Object.fromEntries(Object.entries(wording).filter(([, value]) => value.length > 0));
}
