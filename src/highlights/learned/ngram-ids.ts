import { fold } from '../../text/fold.ts';
import { hasUnspacedScript } from '../../text/normalize-words.ts';

/** The rows of an n-gram table. N-grams that hash to one row share it. */
export const NGRAM_ROWS = 32_768;
/** How a sentence starts and ends says most about a cut, so its first and last pieces count by their place too. */
const PLACED = 4;
const MOST_PIECES = 120;

/** The 32-bit FNV-1a hash of a text. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return value >>> 0;
}

/** The table rows of a text's words and marks, their pairs, and its first and last few. `kind` keeps texts apart. */
export function ngramIds(text: string, kind = ''): number[] {
  const all = (fold(text).match(/[\p{L}\p{M}\p{N}']+|[.,?!:…。、]/gu) ?? []).flatMap((run) =>
    hasUnspacedScript(run) ? [...run] : run,
  );
  const pieces = all.toSpliced(MOST_PIECES / 2, Math.max(0, all.length - MOST_PIECES));
  return [
    ...pieces,
    ...pieces.slice(1).map((piece, at) => `${pieces[at]} ${piece}`),
    ...pieces.slice(0, PLACED).map((piece, at) => `${at}>${piece}`),
    ...pieces
      .slice(-PLACED)
      .toReversed()
      .map((piece, at) => `${at}<${piece}`),
    `>${pieces.slice(0, 2).join(' ')}`,
    `>>${pieces.slice(0, 3).join(' ')}`,
  ].map((ngram) => hash(kind + ngram) % NGRAM_ROWS);
}
