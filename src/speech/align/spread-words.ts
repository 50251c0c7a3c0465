import { hasUnspacedScript } from '../../text/normalize-words.ts';
import type { TimeRange, Word } from '../../text/word.ts';
import { splitWords } from '../../transcript/cues/split-words.ts';
import { lengthOf, totalLength } from '../sound/ranges.ts';

/** How long it takes to say a digit, a syllabic character or the step from word to word, in letters. */
const LETTERS = { digit: 4, syllable: 2.5, word: 1 };
/** A pause is taken to be at punctuation if there is some within this much speech of its likely place. */
const PUNCTUATION_PULL_MS = 600;
/** The range of people's pace. */
const MS_PER_LETTER = { fastest: 25, usual: 70, slowest: 160 };

/** The words of a text, with no times yet. */
export function wordsOf(text: string, speaker?: string): Word[] {
  return splitWords(text).map(({ from, to }) => {
    const word = text.slice(from, to).replace(/\s+/g, ' ');
    const isSpaced = from === 0 ? !hasUnspacedScript(word) : /\s/.test(text[from - 1]!);
    return {
      text: isSpaced ? ` ${word}` : word,
      startMs: 0,
      endMs: 0,
      ...(speaker !== undefined && { speaker }),
    };
  });
}

/** About how long a text takes to say, in letters. */
export function spokenLength(text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const syllables = count(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu);
  return LETTERS.word + count(/\p{L}/gu) + count(/\d/g) * LETTERS.digit + syllables * (LETTERS.syllable - 1);
}

/** How long these words take at a pace. */
export const msAt = (words: Word[], pace: keyof typeof MS_PER_LETTER): number =>
  words.reduce((sum, { text }) => sum + spokenLength(text), 0) * MS_PER_LETTER[pace];

/** Shares runs of speech among words by their length. No word lies across a pause. */
export function spreadWords(words: Word[], runs: TimeRange[]): Word[] {
  const before = [0];
  for (const { text } of words) before.push(before.at(-1)! + spokenLength(text));
  const timed: Word[] = [];
  let leftMs = totalLength(runs);
  for (const run of runs) {
    const from = timed.length;
    const msPerLetter = leftMs / (before.at(-1)! - before[from]!);
    const miss = (to: number): number =>
      Math.abs((before[to]! - before[from]!) * msPerLetter - lengthOf(run)) -
      (to > from && /\p{P}$/u.test(words[to - 1]!.text) ? Math.min(PUNCTUATION_PULL_MS, lengthOf(run)) : 0);
    let to = words.length;
    if (run !== runs.at(-1)) for (let end = to - 1; end >= from; end--) if (miss(end) < miss(to)) to = end;
    const at = (index: number): number =>
      Math.round(
        run.startMs + (lengthOf(run) * (before[index]! - before[from]!)) / (before[to]! - before[from]!),
      );
    for (let index = from; index < to; index++)
      timed.push({ ...words[index]!, startMs: at(index), endMs: at(index + 1) });
    leftMs -= lengthOf(run);
  }
  return timed;
}
