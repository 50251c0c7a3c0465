import { hasUnspacedScript, needsSpace } from '../../text/normalize-words.ts';
import type { Token } from './draft.ts';

/**
 * Aligners time Chinese and Japanese a character at a time, Latin letters and digits too, and drop the spaces.
 * The phrase's text says where those were, so "G", "P", "S" becomes one word again. Undefined for other scripts,
 * or if the tokens do not spell the text. `before` is the phrase ahead of this one.
 */
export function spaceAsText(tokens: Token[], text: string, before = ''): Token[] | undefined {
  if (!hasUnspacedScript(text)) return undefined;
  const words: Token[] = [];
  let at = 0;
  for (const token of tokens) {
    const piece = token.text.trim();
    if (!piece) continue;
    const from = at;
    while (/\s/.test(text.charAt(at))) at++;
    if (!text.startsWith(piece, at)) return undefined;
    const last = words.at(-1);
    const spaced = last ? at > from : needsSpace(before.trimEnd().slice(-20), piece);
    at += piece.length;
    if (last && !spaced && !hasUnspacedScript(last.text + piece)) {
      last.text += piece;
      last.startMs ??= token.startMs;
      last.endMs = token.endMs ?? last.endMs;
    } else words.push({ ...token, text: spaced ? ` ${piece}` : piece });
  }
  return words;
}
