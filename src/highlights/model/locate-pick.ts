import { lastAtOrBefore } from '../../clip/time/last-at-or-before.ts';
import type { Sentence } from '../../text/sentences/find-sentences.ts';
import { tokenize } from '../../text/tokenize.ts';
import type { Span } from '../analysis/analyze.ts';
import type { ModelPick } from './answer/answer.ts';
import { locateQuote } from './locate-quote.ts';

/** `isQuoted` says that the pick quotes words, and that all of its quotations were found. */
export type Located = Span & { isQuoted: boolean };

/** The lines that a model reads give times to the nearest second. */
const ROUNDING_MS = 500;

/** The sentences, among those `within`, that a pick means. Its words count for more than its numbers. */
export function locatePick(sentences: Sentence[], within: number[], pick: ModelPick): Located | undefined {
  const playingAt = (ms: number | undefined, shiftMs: number): number =>
    ms === undefined || ms > sentences.at(-1)!.endMs + 2 * ROUNDING_MS
      ? -1
      : Math.max(
          0,
          lastAtOrBefore(sentences, ms + shiftMs, ({ startMs }) => startMs),
        );
  const edges = [
    ['start', pick.firstWords, pick.firstSentence ?? playingAt(pick.startMs, ROUNDING_MS)],
    ['end', pick.lastWords, pick.lastSentence ?? playingAt(pick.endMs, -ROUNDING_MS - 1)],
  ] as const;
  const found = edges.map(([edge, quote = '', named]) => ({
    named,
    hasQuote: tokenize(quote).length > 0,
    at: locateQuote(sentences, within, { quote, edge, named }),
  }));
  const quoted = found.filter(({ hasQuote }) => hasQuote);
  if (quoted.length > 0 && quoted.every(({ at }) => at === undefined)) return undefined;
  const [first, last] = found.map(({ at, named }) => at ?? named) as [number, number];
  if (first > last || !within.includes(first) || !within.includes(last)) return undefined;
  return { first, last, isQuoted: quoted.length > 0 && quoted.every(({ at }) => at !== undefined) };
}
