import { textOf, type Sentence } from '../analysis/find-sentences.ts';
import { withoutWarmUp } from '../analysis/sentence-traits.ts';
import type { Language } from '../languages/language.ts';
import { fold } from '../languages/tokenize.ts';
import { englishClauses } from './english-clauses.ts';

/** Words from `from` up to `to` that make a statement or a question. `wholeness` is 1 for a whole sentence. */
export type Clause = { from: number; to: number; wholeness: number };

const NOISE = /^(u+[mh]+|erm|euh+|äh+m?|えー+と?|えっと),?$/;

/** The sentence, tidied for reading, and those parts of it that are sentences in their own right. */
export function wholeClauses(sentence: Sentence, language: Language): { text: string; wholeness: number }[] {
  const said = sentence.words.map(({ text }) => fold(text));
  const words = sentence.words.filter(
    (_, at) => !NOISE.test(said[at]!) && said[at]!.replace(/,$/, '') !== said[at + 1],
  );
  const texts = words.map(({ text }) => text);
  const clauses = language.code === 'en' ? englishClauses(texts) : punctuatedClauses(texts, language);
  return clauses.map(({ from, to, wholeness }) => ({
    text: tidy(textOf(words.slice(from, to)), language),
    wholeness: wholeness * (to === words.length ? 0.3 + 0.7 * sentence.closure : 1),
  }));
}

/** With no grammar to go by: the sentence without its first throwaway words, and what a colon sets apart. */
function punctuatedClauses(texts: string[], language: Language): Clause[] {
  const stops = texts.flatMap((text, at) =>
    /[:;：；]$/.test(text) || at === texts.length - 1 ? at + 1 : [],
  );
  const parts = stops.map((to, at) => ({ from: stops[at - 1] ?? 0, to, wholeness: 0.8 }));
  return [{ from: 0, to: texts.length, wholeness: 1 }, ...parts].map((clause) => {
    const folded = fold(texts.slice(clause.from, clause.to).join(''));
    let { from } = clause;
    let skipped = folded.length - withoutWarmUp(folded, language).length;
    while (from < clause.to - 1 && skipped >= texts[from]!.length) skipped -= texts[from++]!.length;
    return { ...clause, from };
  });
}

function tidy(text: string, language: Language): string {
  const paired = (text.match(/["“”「」]/g)?.length ?? 0) % 2 === 0 ? text : text.replace(/["“”「」]/g, '');
  const trimmed = paired.replace(/^[\s,、-]+|[\s.,;:。、，…—–-]+$/gu, '');
  return capitalise(language.code === 'en' ? trimmed.replace(/\bi\b(?![.-])/g, 'I') : trimmed);
}

/** Leaves a name such as "iPad" as it is. */
export const capitalise = (text: string): string =>
  text.replace(
    /^([¿¡"“]?)(\p{Ll})(?!\p{L}*\p{Lu})/u,
    (_, mark: string, letter: string) => mark + letter.toUpperCase(),
  );
