import { leansBack } from '../../src/transcript/paging/break-cost.ts';

const words = new Intl.Segmenter(undefined, { granularity: 'word' });
const CHINESE_OR_JAPANESE = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;

/** Marks where Chinese and Japanese words begin, since a browser would wrap between any two characters. */
export const withWordBreaks = (text: string): string =>
  Array.from(words.segment(text), ({ segment, index }) =>
    /[\p{L}\p{N}]/u.test(text[index - 1] ?? '') && CHINESE_OR_JAPANESE.test(segment) && !leansBack(segment)
      ? `\u200b${segment}`
      : segment,
  ).join('');
