import { fold } from '../../text/fold.ts';
import { hasUnspacedScript } from '../../text/normalize-words.ts';
import type { Word } from '../../text/word.ts';
import type { Language } from '../../text/languages/language.ts';
import { findAbandonedTakes } from './find-abandoned-takes.ts';

/** No word in any language, for those that have no list of their own. */
const ANY_FILLER = /^(u+h+m*|umm+|h?mm+|ee+h*m*|ehm+|ääh*m?|э+м?)$/u;
/** A speaker who restarts repeats up to this many words, and does so at once. */
const LONGEST_RESTART = 4;
const RESTART_GAP_MS = 1500;
/** "You know" can be cut out only where it does not run into the words on both sides. */
const LEAST_SET_OFF_MS = 80;

/** A word of five letters cannot be said this fast, so the times this near to it are wrong too. */
const IMPOSSIBLE_MS = 50;
const NEAR_WORDS = 3;

const isMistimed = (word: Word): boolean =>
  word.endMs - word.startMs <= IMPOSSIBLE_MS && plain(word).length >= 5;
const plain = ({ text }: Word): string => fold(text).replace(/^\p{P}+|\p{P}+$/gu, '');
const isBrokenOff = ({ text }: Word): boolean => /\p{L}[-–—]+$/u.test(text);

/** The words that a speaker would take back: fillers, and the first try at something that is then said again. */
export function findDisfluencies(words: Word[], language: Language): Set<Word> {
  const fillers = new Set(words.flatMap((_, at) => fillerAt(words, at, language)));
  const said = words.filter((word) => !fillers.has(word));
  const takes = new Set(findAbandonedTakes(said, language));
  const spoken = said.filter((word) => !takes.has(word));
  const restarts: Word[] = [];
  for (let at = 0; at < spoken.length; at++) {
    const count = restartLength(spoken, at, language);
    const near = count > 0 ? spoken.slice(Math.max(0, at - NEAR_WORDS), at + count + NEAR_WORDS) : [];
    if (!near.some(isMistimed)) restarts.push(...spoken.slice(at, at + count));
    at += Math.max(0, count - 1);
  }
  return new Set([...fillers, ...takes, ...restarts]);
}

/** The sounds that are no words, such as "um". */
export const findFillers = (words: Word[], language: Language): Set<Word> =>
  new Set(words.filter((word, at) => isFiller(word, words[at - 1], language)));

function isFiller(word: Word, before: Word | undefined, language: Language): boolean {
  // "5 mm" is a length, "ER" a place, and "Hmm?" a question.
  const means = /\d$/.test(before?.text ?? '') || /^\s*\p{Lu}{2}\b|\?$/u.test(word.text.replace(/U[MH]/, ''));
  return !means && (language.is('filler', plain(word)) || ANY_FILLER.test(plain(word)));
}

function fillerAt(words: Word[], at: number, language: Language): Word[] {
  const word = words[at]!;
  const before = words[at - 1];
  if (isFiller(word, before, language)) return [word];
  if (!before || !/[,.?!]$/.test(before.text)) return [];
  for (const phrase of [words.slice(at, at + 1), words.slice(at, at + 2)]) {
    const [last, after] = [phrase.at(-1)!, words[at + phrase.length]];
    const gapMs = Math.max(word.startMs - before.endMs, (after?.startMs ?? 0) - last.endMs);
    if (
      last.text.endsWith(',') &&
      gapMs >= LEAST_SET_OFF_MS &&
      language.is('padding', phrase.map(plain).join(' '))
    )
      return phrase;
  }
  return [];
}

/** How many words from `at` on are said again straight away, or 0. */
function restartLength(words: Word[], at: number, language: Language): number {
  const same = (first?: Word, second?: Word): boolean =>
    first !== undefined &&
    second !== undefined &&
    first.speaker === second.speaker &&
    plain(first) !== '' &&
    (isBrokenOff(first) ? plain(second).startsWith(plain(first)) : plain(first) === plain(second));

  for (let count = 1; count <= LONGEST_RESTART; count++) {
    if (!same(words[at], words[at + count])) continue;
    const first = words.slice(at, at + count);
    const last = first.at(-1)!;
    if (!first.every((word, ahead) => same(word, words[at + count + ahead]))) continue;
    if (words[at + count]!.startMs - last.endMs > RESTART_GAP_MS) continue;
    if (isBrokenOff(last)) return count;
    // The end of a sentence or a number is repeated on purpose, and without spaces a token is not a word.
    const both = words.slice(at, at + 2 * count);
    if (both.some(({ text }) => /[.?!]$|\d/.test(text) || hasUnspacedScript(text))) continue;
    // So is "very, very", and "again and again and again".
    const chain = count === 2 && (same(words[at - 1], last) || same(words[at], words[at + 4]));
    const small = first.some((word) => language.stopWords.has(plain(word)));
    if (
      count === 1 ? language.is('stutter', plain(last)) : small && !chain && plain(first[0]!) !== plain(last)
    )
      return count;
  }
  return 0;
}
