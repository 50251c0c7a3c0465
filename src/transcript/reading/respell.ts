import { hasUnspacedScript } from '../../text/normalize-words.ts';
import type { Token } from './draft.ts';

const PUNCTUATION = /[.,!?。、，！？](?:\s|$)|[。、，！？]/;
const LETTER = /[\p{L}\p{N}\p{M}]/gu;
/** How many letters of the text may be passed over to find the next word. */
const REACH = 24;

/** Gives bare words, such as OpenAI's, the punctuation and capitals that they have in the running text. */
export function respell(tokens: Token[], text: string): Token[] {
  if (!PUNCTUATION.test(text) || tokens.some((token) => PUNCTUATION.test(token.text))) return tokens;
  const letters = [...text.matchAll(LETTER)];
  const key = (letter: string): string => letter.toLowerCase().charAt(0);
  const stream = letters.map(([letter]) => key(letter)).join('');
  let at = 0;
  let used = 0;
  let missed = 0;
  const respelled = tokens.map((token) => {
    const wanted = (token.text.match(LETTER) ?? []).map(key).join('');
    const skipped = wanted
      ? stream.slice(at, at + wanted.length + (wanted.length > 3 ? REACH : 0)).indexOf(wanted)
      : -1;
    if (skipped < 0) {
      if (wanted) missed++;
      return {
        ...token,
        text: !wanted || hasUnspacedScript(token.text) ? token.text : ` ${token.text.trim()}`,
      };
    }
    const first = letters[at + skipped]!.index;
    at += skipped + wanted.length;
    const last = letters[at - 1]!;
    const before = /(?:^|\s)\S*$/.exec(text.slice(Math.max(used, first - 8), first))?.[0] ?? '';
    const end = last.index + last[0].length;
    const gap = text.slice(end, Math.min(end + 8, letters[at]?.index ?? Infinity));
    used = end + (/^[^\s「『（]*(?:\s[!?:;»](?=\s|$))?/.exec(gap)?.[0].length ?? 0);
    const opens = (first === letters[0]?.index || skipped > 0) && !hasUnspacedScript(token.text);
    return { ...token, text: (opens ? ' ' : '') + (skipped > 0 ? '' : before) + text.slice(first, used) };
  });
  return missed > tokens.length / 4 ? tokens : respelled;
}
