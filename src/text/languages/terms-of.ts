import { hasUnspacedScript } from '../normalize-words.ts';
import type { Language } from './language.ts';
import { tokenize } from '../tokenize.ts';

/** Outside English, a word's first letters stand in for its stem, which suits languages that add endings. */
const STEM_LETTERS = 6;

/** One key for the forms of a word: "price", "prices" and "pricing". */
export function stem(token: string, language: Language): string {
  if (hasUnspacedScript(token)) return token;
  // Korean adds particles to nouns of mostly two syllables.
  if (language.code === 'ko') return token.slice(0, 2);
  if (language.code !== 'en') {
    const bare = token.replace(/^\p{L}{1,2}'/u, '');
    return bare.replace(/(?<=.{4})(?:[aeo]?s|e[nr]|[aeioаеиоуыя])$/, '').slice(0, STEM_LETTERS);
  }
  return token
    .replace(/'s$/, '')
    .replace(/(?<=..)ie[sd]$/, 'y')
    .replace(/(?<=..[^su])s$/, '')
    .replace(/(?<=...)(?:ing|ed|e)$/, '')
    .replace(/(?<=..)([^ls])\1$/, '$1');
}

export function namesSubject(token: string, language: Language): boolean {
  // Japanese writes its grammar in hiragana.
  return (
    token.length > 1 &&
    !language.stopWords.has(token) &&
    !language.is('empty', token) &&
    !/^[\d\p{sc=Hiragana}ー]+$/u.test(token)
  );
}

/** The stems of the words that say what a text is about. */
export function termsOf(text: string, language: Language): string[] {
  return tokenize(text)
    .filter((token) => namesSubject(token, language))
    .map((token) => stem(token, language));
}
