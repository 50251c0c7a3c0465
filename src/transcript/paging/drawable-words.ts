import type { Word } from '../../text/word.ts';

/** Marks that sit on the letter before them, and punctuation that may not start a line. */
const CLINGING =
  /^[\p{M}\u0e30\u0e32\u0e33\u0e46\u3001\u3002\uff0c\uff0e\uff01\uff1f\uff1a\uff1b\p{Pe}\p{Pf}.,!?…]+/u;

/**
 * Templates draw each word in a box of its own, so what a tokenizer cut off the end of a Thai or Japanese word
 * goes back to it. Control characters, which would be drawn as boxes, become spaces.
 */
export function drawableWords(words: Word[]): Word[] {
  const drawable: Word[] = [];
  for (const word of words) {
    const text = word.text.replace(/\p{Cc}+/gu, ' ');
    const last = drawable.at(-1);
    const clinging = (last && CLINGING.exec(text)?.[0]) ?? '';
    const rest = text.slice(clinging.length);
    if (last) last.text += clinging;
    if (rest.trim()) drawable.push({ ...word, text: rest });
    else if (last) {
      last.endMs = Math.max(last.endMs, word.endMs);
      last.pageBreakAfter ||= word.pageBreakAfter;
    }
  }
  return drawable;
}
