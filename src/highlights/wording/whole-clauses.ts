import { capitalise } from '../../text/capitalise.ts';
import { fold } from '../../text/fold.ts';
import type { Word } from '../../text/word.ts';
import { textOf, type Sentence } from '../../text/sentences/find-sentences.ts';
import { englishClauses, type Clause } from '../../text/languages/english-clauses.ts';
import type { Language } from '../../text/languages/language.ts';
import { withoutFillers } from './without-fillers.ts';

/** The sentence, tidied for reading, and those parts of it that are sentences in their own right. */
export function wholeClauses(sentence: Sentence, language: Language): { text: string; wholeness: number }[] {
  const words = withoutFillers(sentence.words, language);
  const clauses =
    language.code === 'en'
      ? englishClauses(words.map(({ text }) => text))
      : punctuatedClauses(words, language);
  return clauses.map(({ from, to, wholeness, prefix }) => {
    const text = textOf(words.slice(from, to));
    return {
      text: tidy(prefix ? `${prefix} ${uncapitalise(text, language)}` : text, language),
      wholeness: wholeness * (to === words.length ? 0.3 + 0.7 * sentence.closure : 1),
    };
  });
}

/** With no grammar to go by: the sentence without its first throwaway words, and what a colon sets apart. */
function punctuatedClauses(words: Word[], language: Language): Clause[] {
  const stops = words.flatMap(({ text }, at) =>
    /[:;：；]$/.test(text) || at === words.length - 1 ? at + 1 : [],
  );
  const parts = stops.map((to, at) => ({ from: stops[at - 1] ?? 0, to, wholeness: 0.8 }));
  return [{ from: 0, to: words.length, wholeness: 1 }, ...parts].flatMap(({ from, to, wholeness }) => {
    const opensWithFiller = (): boolean => from < to - 1 && language.is('warmUp', fold(words[from]!.text));
    while (opensWithFiller()) from++;
    return language.closes('unfinished', fold(textOf(words.slice(from, to)))) ? [] : { from, to, wholeness };
  });
}

function tidy(text: string, language: Language): string {
  const paired = (text.match(/["“”「」]/g)?.length ?? 0) % 2 === 0 ? text : text.replace(/["“”「」]/g, '');
  const trimmed = paired.replace(/^[\s,、-]+|[\s.,;:。、，।…—–-]+$/gu, '');
  return capitalise(language.code === 'en' ? trimmed.replace(/\bi\b(?![.-])/g, 'I') : trimmed);
}

/** Only a word that cannot be a name loses its capital. */
const uncapitalise = (text: string, { stopWords }: Language): string =>
  text.replace(/^\S+/, (word) => (stopWords.has(fold(word)) ? word.toLowerCase() : word));
