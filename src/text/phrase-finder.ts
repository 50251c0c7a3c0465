import { foldInPlace } from './fold.ts';
import { hasUnspacedScript } from './normalize-words.ts';

/** Characters from `from` up to but not including `to`. */
export type TextRange = { from: number; to: number };

const LETTER = /[\p{L}\p{M}\p{N}]/u;

/** Whether a character can be part of the same word as a Latin letter beside it. */
const joins = (character: string = ''): boolean => LETTER.test(character) && !hasUnspacedScript(character);

/**
 * Returns a search of the text for a word or phrase, whole and in any case. A `*` at either end stands for any
 * letters. It uses no pattern, since one with Unicode classes for each of 500 words takes minutes to run.
 */
export function phraseFinder(text: string): (phrase: string) => TextRange[] {
  const folded = foldInPlace(text).replace(/\s/g, ' ');
  return (given) => {
    const phrase = foldInPlace(given.trim().normalize().replace(/\s+/g, ' '));
    const core = phrase.replace(/^\*+|\*+$/g, '');
    const needsEdges = !hasUnspacedScript(core);
    const found: TextRange[] = [];
    let at = core ? folded.indexOf(core) : -1;
    while (at >= 0) {
      let [from, to] = [at, at + core.length];
      while (phrase.startsWith('*') && joins(folded[from - 1])) from--;
      while (phrase.endsWith('*') && joins(folded[to])) to++;
      const isWhole = !needsEdges || !(joins(folded[from - 1]) || joins(folded[to]));
      if (isWhole) found.push({ from, to });
      at = folded.indexOf(core, isWhole ? to : at + 1);
    }
    return found;
  };
}
