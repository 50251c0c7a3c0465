import { hasUnspacedScript } from '../../text/normalize-words.ts';

/** The characters of a text from `from` up to `to`. */
export type Span = { from: number; to: number };

const CLOSING = /^[.,!?;:…%)\]}»”،؛؟।、。，！？：；」』）]+$/u;
const OPENING = /^[([{«“‘¿¡「『（【《〈$£€¥#@]+$/u;
/** `Intl.Segmenter` takes time in the square of a string's length. */
const SEGMENTER_PIECE = /[^]{1,240}(?:[、。，！？]|$)|[^]{1,240}/gu;

let segmenter: Intl.Segmenter | undefined;

/** Finds the words of a text, each with its punctuation. Chinese, Japanese and Thai are split by dictionary. */
export function splitWords(text: string): Span[] {
  const spans: Span[] = [];
  let opened: number | undefined;
  for (const { 0: chunk, index } of text.matchAll(/\S+/g)) {
    const last = spans.at(-1);
    if (last && CLOSING.test(chunk) && index - last.to === 1) last.to = index + chunk.length;
    else if (/^[«¿¡]$/.test(chunk)) opened = index;
    else {
      const parts = hasUnspacedScript(chunk) ? segment(chunk) : [{ from: 0, to: chunk.length }];
      for (const { from, to } of parts) {
        spans.push({ from: opened ?? index + from, to: index + to });
        opened = undefined;
      }
    }
  }
  return spans;
}

function segment(chunk: string): Span[] {
  segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
  const spans: Span[] = [];
  let at = 0;
  let opening = false;
  let unspaced = false;
  for (const [piece] of chunk.matchAll(SEGMENTER_PIECE)) {
    for (const { segment: text, isWordLike } of segmenter.segment(piece)) {
      const last = spans.at(-1);
      const opens = OPENING.test(text);
      // Latin text inside stays in one piece, as it would between spaces.
      const continues = opening || (isWordLike ? !unspaced && !hasUnspacedScript(text) : !opens);
      if (last && continues) last.to = at + text.length;
      else spans.push({ from: at, to: at + text.length });
      opening = opens || (!isWordLike && (opening || !last));
      unspaced = hasUnspacedScript(text) || (unspaced && !isWordLike);
      at += text.length;
    }
  }
  return spans;
}
