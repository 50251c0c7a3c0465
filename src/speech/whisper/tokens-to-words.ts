import { hasUnspacedScript } from '../../text/normalize-words.ts';
import type { TimeRange, Word } from '../../text/word.ts';
import { splitWords } from '../../transcript/cues/split-words.ts';

export type TimedToken = TimeRange & { bytes: Uint8Array; probability: number };

const SPOKEN = /[\p{L}\p{N}]/u;

/** Joins tokens, which may split a character, into words. A word's punctuation takes none of its time. */
export function tokensToWords(tokens: TimedToken[]): Word[] {
  const decoder = new TextDecoder();
  // For each character of the text, the tokens that it is made of.
  const makers: TimedToken[][] = [];
  let pending: TimedToken[] = [];
  let text = '';
  for (const token of tokens) {
    const piece = decoder.decode(token.bytes, { stream: true }).replaceAll('\uFFFD', '');
    pending.push(token);
    text += piece;
    while (makers.length < text.length) makers.push(pending);
    if (piece.trim()) pending = [];
  }

  return splitWords(text).flatMap(({ from, to }) => {
    const word = text.slice(from, to);
    const spoken = makers.slice(from, to).flatMap((made, index) => (/\p{P}/u.test(word[index]!) ? [] : made));
    if (!SPOKEN.test(word)) return [];
    const isSpaced = from === 0 ? !hasUnspacedScript(word) : /\s/.test(text[from - 1]!);
    const confidence = spoken.reduce((sum, { probability }) => sum + probability, 0) / spoken.length;
    return {
      text: isSpaced ? ` ${word}` : word,
      startMs: spoken[0]!.startMs,
      endMs: spoken.at(-1)!.endMs,
      confidence: Math.round(confidence * 100) / 100,
    };
  });
}
