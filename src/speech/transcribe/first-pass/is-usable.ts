import { lettersOf } from '../../../text/fold.ts';
import { endsSentence } from '../../../text/sentences/ends-sentence.ts';
import type { Word } from '../../../text/word.ts';
import { matchWords } from '../../align/match-words.ts';

/** Fewer words say too little of a model. */
const FEWEST_WORDS = 20;
/** With one word in five wrong, a passage can still be followed. */
const LEAST_AGREEMENT = 0.8;
/** Models differ over commas and full stops, but one that writes under half of the stops gives no sentences to cut at. */
const LEAST_STOPS = 0.5;

/** Whether clips can be chosen from rough words, going by the accurate words of the same speech. */
export function isUsable(rough: Word[], accurate: Word[]): boolean {
  if (accurate.length < FEWEST_WORDS) return false;
  const letters = (words: Word[]): string[] => words.map(({ text }) => lettersOf(text));
  const stops = (words: Word[]): number => words.filter(({ text }) => endsSentence(text)).length;
  const agreed = matchWords(letters(rough), letters(accurate)).length;
  return (
    agreed >= LEAST_AGREEMENT * Math.max(rough.length, accurate.length) &&
    stops(rough) >= LEAST_STOPS * stops(accurate)
  );
}
