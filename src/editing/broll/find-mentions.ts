import type { Word } from '../../text/word.ts';
import type { Language } from '../../text/languages/language.ts';
import { stem, termsOf } from '../../text/languages/terms-of.ts';
import { tokenize } from '../../text/tokenize.ts';
import type { BrollFile } from './list-broll.ts';

/** A word on which a file's name starts to be said, and how many of the name's terms are. */
export type Mention = { file: string; word: Word; said: number; share: number };

/** The terms of a name count as said together within this many words. */
const NEAR_WORDS = 6;
/** "Wave" alone calls up ocean-waves.mp4, but "red" alone does not call up red-sports-car.mp4. */
const LEAST_SHARE = 0.5;

/** Where the files' names are spoken, in any form of their words. The fullest matches come first. */
export function findMentions(files: BrollFile[], words: Word[], language: Language): Mention[] {
  const stems = (text: string): string[] => tokenize(text).map((token) => stem(token, language));
  const spoken = words.map(({ text }) => stems(text));
  const places = new Map<string, number[]>();
  spoken.forEach((terms, at) => {
    for (const term of terms)
      places
        .set(term, places.get(term) ?? [])
        .get(term)!
        .push(at);
  });

  return files
    .flatMap(({ file, name }) => {
      const named = termsOf(name, language);
      // A name such as "time" is made of words that say little elsewhere, so all of it must be said.
      const terms = [...new Set(named.length > 0 ? named : stems(name).filter((term) => term.length > 2))];
      return terms
        .flatMap((term) => places.get(term) ?? [])
        .map((at): Mention => {
          const near = spoken.slice(at, at + NEAR_WORDS).flat();
          const said = terms.filter((term) => near.includes(term)).length;
          return { file, word: words[at]!, said, share: said / terms.length };
        })
        .filter(({ share }) => share >= (named.length > 0 ? LEAST_SHARE : 1));
    })
    .sort((a, b) => b.share - a.share || b.said - a.said || a.word.startMs - b.word.startMs);
}
