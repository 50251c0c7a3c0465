import type { CaptionPage, CaptionWord } from '../../src/transcript/paging/page-captions.ts';

const MARKS = /(?<=[^.,!?:;…،؛؟۔])[.,!?:;…،؛؟۔]+$/u;

/**
 * The punctuation after a phrase that runs against its page, such as the full stop of an Arabic sentence that ends
 * in "iPhone 15.". It belongs to the sentence, and so goes on the far side of the whole phrase.
 */
export function closingMarks(word: CaptionWord, page: CaptionPage): string {
  const next = page.words[page.words.indexOf(word) + 1];
  if (word.direction === page.direction || next?.direction === word.direction) return '';
  return MARKS.exec(word.text)?.[0] ?? '';
}
