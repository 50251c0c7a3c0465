import { lastAtOrBefore } from '../time/last-at-or-before.ts';
import { phraseFinder } from '../../text/phrase-finder.ts';
import type { Word } from '../../text/word.ts';
import type { StyledRange } from '../schema/word-style.ts';

/** Gives words the styles of the ranges that they are in. A later range wins, and a word's own style wins over all. */
export function styleWords(words: Word[], ranges: StyledRange[]): Word[] {
  if (ranges.length === 0) return words;
  const texts = words.map(({ text }) => text.normalize());
  const find = phraseFinder(texts.join(''));
  let length = 0;
  const starts = texts.map((text) => (length += text.length) - text.length);
  const wordAt = (offset: number): number => lastAtOrBefore(starts, offset, (start) => start);
  const saying = (text: string): number[] =>
    find(text).flatMap(({ from, to }) => {
      const first = wordAt(from);
      return Array.from({ length: wordAt(to - 1) - first + 1 }, (_, step) => first + step);
    });

  const styled = [...words];
  for (const { text, startMs = 0, endMs = Infinity, ...style } of ranges) {
    for (const index of text === undefined ? words.keys() : saying(text)) {
      const word = words[index]!;
      const middleMs = (word.startMs + word.endMs) / 2;
      if (middleMs < startMs || middleMs >= endMs) continue;
      styled[index] = { ...word, style: { ...styled[index]!.style, ...style, ...word.style } };
    }
  }
  return styled;
}
