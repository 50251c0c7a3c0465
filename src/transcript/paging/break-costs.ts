import { hasUnspacedScript } from '../../text/normalize-words.ts';
import type { Word } from '../../text/word.ts';
import { breakCost, FORBIDDEN } from './break-cost.ts';

const segmenter = new Intl.Segmenter(undefined, { granularity: 'word' });
/** Tokens on each side: enough to tell where a word ends. */
const CONTEXT = 6;
/** Worse than any break between words, but no reason to pass a page's limits. */
export const INSIDE_A_WORD = 20;

/** What it costs to break after each word. Tokens of unspaced scripts are often single characters of a word. */
export function breakCosts(words: Word[]): number[] {
  const textOf = (from: number, to: number): string =>
    words
      .slice(Math.max(0, from), to)
      .map(({ text }) => text)
      .join('');
  return words.map((word, index) => {
    const next = words[index + 1];
    if (!next) return 0;
    const cost = breakCost(word, next);
    if (cost === FORBIDDEN || !hasUnspacedScript(next.text)) return cost;
    const before = textOf(index + 1 - CONTEXT, index + 1);
    const following = segmenter
      .segment(before + textOf(index + 1, index + 1 + CONTEXT))
      .containing(before.length)!;
    if (following.index < before.length) return INSIDE_A_WORD;
    return following.isWordLike ? breakCost(word, { ...next, text: following.segment }) : cost;
  });
}
