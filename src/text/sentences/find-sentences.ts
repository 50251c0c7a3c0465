import { fold } from '../fold.ts';
import type { TimeRange, Word } from '../word.ts';
import type { Language } from '../languages/language.ts';
import { termsOf } from '../languages/terms-of.ts';
import { tokenize } from '../tokenize.ts';
import { breakStrengths, FULL_STOP } from './break-strengths.ts';

export type Sentence = TimeRange & {
  words: Word[];
  text: string;
  folded: string;
  tokens: string[];
  terms: string[];
  speaker?: string;
  /** How sure it is that a sentence ends here: 1 at a full stop, less where only a pause says so. */
  closure: number;
};

/** With punctuation, only a sentence longer than this is split, so that a clip can still fit. */
const LONGEST_PUNCTUATED_MS = 28_000;
const LONGEST_UNPUNCTUATED_MS = 14_000;
const LIKELY_BREAK = 0.5;
const FEWEST_WORDS = 4;
/** Bounds a sentence whose words all share one time. */
const MOST_WORDS = 150;
/** No sentence runs on over a silence as long as this. */
const SILENCE_MS = 6000;
/** Punctuated speech has a full stop every 10 to 30 words. */
const MOST_WORDS_PER_STOP = 80;
/** Where there is punctuation, a break without any is probably inside a sentence. */
const UNMARKED_TRUST = 0.45;

/** Groups words into sentences: by punctuation and turns, and where those are missing by pauses and wording. */
export function findSentences(words: Word[], language: Language, wordTimed: boolean): Sentence[] {
  const strengths = breakStrengths(words, language, wordTimed);
  const stops = strengths.filter((strength) => strength === FULL_STOP).length;
  const punctuated = stops * MOST_WORDS_PER_STOP >= words.length;
  const longestMs = punctuated ? LONGEST_PUNCTUATED_MS : LONGEST_UNPUNCTUATED_MS;

  const lastWordFrom = (first: number): number => {
    let best = first;
    for (let at = first; at < words.length - 1; at++) {
      const [word, next, strength] = [words[at]!, words[at + 1]!, strengths[at]!];
      const longEnough = at - first + 1 >= FEWEST_WORDS;
      if (strength === FULL_STOP || word.speaker !== next.speaker) return at;
      if (next.startMs - word.endMs > SILENCE_MS) return at;
      if (!punctuated && longEnough && strength >= LIKELY_BREAK) return at;
      if (best - first + 1 < FEWEST_WORDS || strength >= strengths[best]!) best = at;
      if (next.endMs - words[first]!.startMs > longestMs || at - first >= MOST_WORDS) return best;
    }
    return words.length - 1;
  };

  const sentences: Sentence[] = [];
  for (let first = 0; first < words.length;) {
    const last = lastWordFrom(first);
    const strength = strengths[last]!;
    const trust = punctuated && strength < FULL_STOP ? UNMARKED_TRUST : 1;
    sentences.push(toSentence(words.slice(first, last + 1), strength * trust, language));
    first = last + 1;
  }
  return sentences;
}

export const textOf = (words: Word[]): string =>
  words
    .map((word) => word.text)
    .join('')
    .replace(/\s+/g, ' ')
    .trim();

function toSentence(words: Word[], closure: number, language: Language): Sentence {
  const text = textOf(words);
  return {
    words,
    text,
    folded: fold(text),
    tokens: tokenize(text),
    terms: termsOf(text, language),
    speaker: words[0]!.speaker,
    startMs: words[0]!.startMs,
    endMs: Math.max(...words.map((word) => word.endMs)),
    closure,
  };
}
