import { lettersOf } from '../../text/fold.ts';
import type { Word } from '../../text/word.ts';
import { overlap } from '../sound/ranges.ts';
import { matchWords } from './match-words.ts';

export type Restored = {
  words: Word[];
  /** Those of the words that only the verbatim pass had. */
  added: Set<Word>;
};

/** A word that was heard further than this from where the transcript has it is another use of that word. */
const SAME_WORD_MS = 8000;
/** A filler this far from every word in dispute is none of them. */
const APART_MS = 400;

/**
 * Puts the words that a transcript left out back into it, from a verbatim pass over the same speech. Nothing is added
 * where the two disagree, since the "uh" of one may be the "a" of the other. The words around an added one take the
 * verbatim times: the transcript had stretched them over it.
 */
export function restoreWords(words: Word[], verbatim: Word[], fillers: ReadonlySet<Word>): Restored {
  const keysOf = (list: Word[]): string[] => list.map(({ text }) => lettersOf(text));
  const [ours, theirs] = [keysOf(words), keysOf(verbatim)];
  // "Um" is half like "up" and "us", and pairs only with itself.
  const pairs = matchWords(ours, theirs).filter(
    ([x, y]) =>
      Math.abs(words[x]!.startMs - verbatim[y]!.startMs) < SAME_WORD_MS &&
      (!fillers.has(verbatim[y]!) || ours[x] === theirs[y]),
  );

  if (pairs.length === 0) return { words, added: new Set() };

  const entries: Entry[] = [];
  let [fromX, fromY] = [0, 0];
  for (const [x, y] of [...pairs, [words.length, verbatim.length] as const]) {
    const [own, heard] = [words.slice(fromX, x), verbatim.slice(fromY, y)];
    const speaker = (words[x] ?? words[x - 1])?.speaker;
    for (const entry of fillGap(own, heard, fillers, speaker)) entries.push(entry);
    if (x < words.length) entries.push({ word: { ...words[x]! }, heard: verbatim[y] });
    [fromX, fromY] = [x + 1, y + 1];
  }
  entries.forEach((entry, index) => {
    if (!entry.isAdded) return;
    makeRoom(entries, index, -1);
    makeRoom(entries, index, 1);
  });
  const kept = entries.filter(({ isRefused }) => !isRefused);
  return {
    words: kept.map(({ word }) => word),
    added: new Set(kept.flatMap(({ word, isAdded }) => (isAdded ? word : []))),
  };
}

type Entry = { word: Word; heard?: Word; isAdded?: boolean; isRefused?: boolean };

/** The words between two on which both agree. */
function fillGap(own: Word[], heard: Word[], fillers: ReadonlySet<Word>, speaker?: string): Entry[] {
  const add = (word: Word): Entry => ({ word: { ...word, speaker }, heard: word, isAdded: true });
  if (own.length === 0) return heard.map(add);
  const real = heard.filter((word) => !fillers.has(word));
  if (real.length !== own.length) {
    const apart = heard.filter(
      (word) => fillers.has(word) && own.every((each) => overlap(each, word) <= -APART_MS),
    );
    return [...own.map((word) => ({ word: { ...word } })), ...apart.map(add)].sort(
      (a, b) => a.word.startMs - b.word.startMs,
    );
  }
  // Word for word, these are the same words heard differently.
  let next = 0;
  return heard.map((word) => (fillers.has(word) ? add(word) : { word: { ...own[next++]! }, heard: word }));
}

/** Retimes the words on one side of an added one, for as far as they would overlap. */
function makeRoom(entries: Entry[], from: number, step: 1 | -1): void {
  const collide = (near: Word, far: Word): boolean =>
    step === 1 ? far.startMs < near.endMs : far.endMs > near.startMs;
  for (let at = from + step; entries[at] && !entries[at]!.isAdded; at += step) {
    const { word, heard } = entries[at]!;
    const near = entries[at - step]!.word;
    if (at !== from + step && !collide(near, word)) return;
    if (!heard) {
      // Only the transcript has this word. If it may be where the added one is, that one is not to be trusted.
      if (collide(entries[from]!.word, word)) entries[from]!.isRefused = true;
      return;
    }
    [word.startMs, word.endMs] = [heard.startMs, heard.endMs];
  }
}
