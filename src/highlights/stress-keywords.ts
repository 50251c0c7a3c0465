import type { Word } from '../text/word.ts';
import { tokenize } from '../text/tokenize.ts';

/** Stress works by being rare: about one word on every second page of captions. */
const LEAST_GAP_MS = 3000;
const MOST_PER_KEYWORD = 2;

/**
 * Returns the words with `emphasis` on a few of those that say a keyword. Earlier keywords come first, each is
 * stressed twice at most, and stresses are seconds apart. Emphasis that is already there stays.
 */
export function stressKeywords(words: Word[], keywords: string[]): Word[] {
  const keyOf = (text: string): string => tokenize(text).join('').replace(/'s$/, '');
  const keys = words.map((word) => keyOf(word.text));
  const stressed = new Set(words.filter((word) => word.emphasis));

  /** The words from `first` on that together say the keyword, which may be a phrase. */
  const saying = (key: string, first: number): Word[] => {
    let said = keys[first]!;
    let last = first;
    while (said && said.length < key.length && key.startsWith(said) && last + 1 < keys.length)
      said += keys[++last];
    return said && said === key ? words.slice(first, last + 1) : [];
  };
  const isApart = (word: Word): boolean =>
    [...stressed].every((other) => Math.abs(other.startMs - word.startMs) >= LEAST_GAP_MS);

  for (let round = 0; round < MOST_PER_KEYWORD; round++) {
    for (const key of new Set(keywords.map(keyOf))) {
      const first = words.findIndex((word, at) => saying(key, at).length > 0 && isApart(word));
      if (first >= 0) for (const word of saying(key, first)) stressed.add(word);
    }
  }
  return words.map((word) => (stressed.has(word) ? { ...word, emphasis: true } : word));
}
