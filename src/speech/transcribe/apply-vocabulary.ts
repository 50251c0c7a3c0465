import { distance } from 'fastest-levenshtein';
import { lettersOf } from '../../text/fold.ts';
import type { Word } from '../../text/word.ts';
import { spreadWords, wordsOf } from '../align/spread-words.ts';

/** A term of this many letters may be heard with one of them wrong. A shorter one would claim common words. */
const FUZZY_LETTERS = 8;
const MAX_WORDS = 4;

/**
 * A prompt only makes a spelling likelier. This respells what was heard as a term in all but its spaces and
 * capitals, or one letter of a long one: "real write" stays, and "reel wright" becomes "Reelwright".
 */
export function applyVocabulary(words: Word[], vocabulary: string[] = []): Word[] {
  if (vocabulary.length === 0) return words;
  const terms = new Map(vocabulary.map((term) => [lettersOf(term), term]));
  const long = [...terms.keys()].filter((key) => key.length >= FUZZY_LETTERS);

  const termOf = (heard: Word[]): string | undefined => {
    if (heard.slice(0, -1).some(({ text }) => /[.,!?]$/.test(text))) return undefined;
    const key = lettersOf(heard.map(({ text }) => text).join(''));
    const exact = terms.get(key);
    // "will" is not to become "Will".
    if (exact) return /^\p{Lu}?\p{Ll}+$/u.test(exact) && key.length < FUZZY_LETTERS ? undefined : exact;
    // A letter more at either end is a plural, a possessive or another word.
    const near = long.find(
      (term) => term[0] === key[0] && term.at(-1) === key.at(-1) && distance(term, key) === 1,
    );
    return near && terms.get(near);
  };

  const result: Word[] = [];
  for (let from = 0; from < words.length;) {
    const candidates = Array.from({ length: MAX_WORDS }, (_, more) => words.slice(from, from + more + 1));
    const heard = candidates.find(termOf);
    result.push(...(heard ? respell(heard, termOf(heard)!) : [words[from]!]));
    from += heard?.length ?? 1;
  }
  return result;
}

function respell(heard: Word[], term: string): Word[] {
  const [first, last] = [heard[0]!, heard.at(-1)!];
  const text = /^[\s\p{P}]*/u.exec(first.text)![0] + term + /\p{P}*$/u.exec(last.text)![0];
  const words = wordsOf(text, first.speaker);
  return words.length === heard.length
    ? heard.map((word, index) => ({ ...word, text: words[index]!.text }))
    : spreadWords(words, [{ startMs: first.startMs, endMs: last.endMs }]);
}
