import { fold } from '../../src/text/fold.ts';
import type { CaptionPage } from '../../src/transcript/paging/page-captions.ts';
import { EMOJI_BY_WORD } from './emoji-by-word.ts';

type Choices = { emoji: Record<string, string>; keyWordEmoji: string };

const keyOf = (text: string): string => fold(text).replace(/'s\b|[\p{P}\s]/gu, '');

/** A word, and what it may be the plural or a tense of. The shortest stems are left out: "cared" is not "car". */
const stemsOf = (word: string): string[] => [
  word,
  word.replace(/(?<=.{3})s$/, ''),
  word.replace(/(?<=.{3})ies$/, 'y'),
  word.replace(/(?<=.{3})(ed|ing)$/, 'e'),
  word.replace(/(?<=.{4})(es|ed|ing)$/, ''),
];

/** The emoji of a page's key word, or else of the first of its words that has one. */
export function pageEmoji({ words }: CaptionPage, { emoji, keyWordEmoji }: Choices): string | undefined {
  const own = new Map(Object.entries(emoji).map(([word, picture]) => [keyOf(word), picture]));
  const lookUp = (text: string): string | undefined =>
    stemsOf(keyOf(text))
      .map((stem) => own.get(stem) ?? EMOJI_BY_WORD.get(stem))
      .find((picture) => picture !== undefined);
  const keyWords = words.filter(({ emphasis }) => emphasis);
  const found = [...keyWords, ...words].map(({ text }) => lookUp(text)).find(Boolean);
  return found ?? ((keyWords.length > 0 && keyWordEmoji) || undefined);
}
