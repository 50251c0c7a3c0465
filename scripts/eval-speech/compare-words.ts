import { distance } from 'fastest-levenshtein';
import { lettersOf } from '../../src/text/fold.ts';
import type { Word } from '../../src/text/word.ts';
import { matchWords } from '../../src/speech/align/match-words.ts';

export type Comparison = { wordErrorRate: number; medianMs: number; ninetiethMs: number };

/** The share of words that differ, ignoring case and punctuation, and how far apart the like words start. */
export function compareWords(words: Word[], reference: Word[]): Comparison {
  const [ours = [], theirs = []] = [words, reference].map((list) => list.map(({ text }) => lettersOf(text)));
  const vocabulary = [...new Set([...ours, ...theirs])];
  const asLetters = (keys: string[]): string =>
    String.fromCharCode(...keys.map((key) => vocabulary.indexOf(key)));
  const differences = matchWords(ours, theirs)
    .map(([x, y]) => Math.abs(words[x]!.startMs - reference[y]!.startMs))
    .sort((a, b) => a - b);
  const at = (share: number): number =>
    Math.round(differences[Math.floor(differences.length * share)] ?? NaN);
  return {
    wordErrorRate: distance(asLetters(ours), asLetters(theirs)) / theirs.length,
    medianMs: at(0.5),
    ninetiethMs: at(0.9),
  };
}
