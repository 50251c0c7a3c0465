import { hasUnspacedScript } from './normalize-words.ts';

const LETTER = '[\\p{L}\\p{M}\\p{N}]';
/** A letter that can be part of the same word as a Latin one next to it. */
const JOINING = `(?![\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}])${LETTER}`;
const ANY_LETTERS = `${LETTER}{0,30}`;

/** Finds these words or phrases, whole and in any case. A `*` at either end stands for any letters. */
export function phrasePattern(phrases: string[]): RegExp {
  const each = phrases
    .map((phrase) => phrase.trim().normalize())
    .sort((a, b) => b.length - a.length)
    .flatMap((phrase) => {
      const core = phrase.replace(/^\*+|\*+$/g, '');
      if (!core) return [];
      const literal = core
        .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
        .replace(/['’]/g, "['’]")
        .replace(/\s+/g, '\\s+');
      if (hasUnspacedScript(core)) return literal;
      const [before, after] = [phrase.startsWith('*'), phrase.endsWith('*')].map((open) =>
        open ? ANY_LETTERS : '',
      );
      return `(?<!${JOINING})${before}${literal}${after}(?!${JOINING})`;
    });
  return new RegExp(each.join('|') || '(?!)', 'giu');
}
