import { textOf } from '../sentences/find-sentences.ts';
import type { Word } from '../word.ts';
import { languageOf, type Language } from './language.ts';

/** The words of a recording, and what is known about them. A `Transcript` is one. */
export type Speech = { words: Word[]; cues?: { words: Word[] }[]; language?: string; wordTimed?: boolean };

const SAMPLED_WORDS = 2000;

export function languageOfSpeech({ words, language }: Speech): Language {
  const step = Math.ceil(words.length / SAMPLED_WORDS);
  return languageOf(textOf(words.filter((_, at) => at % step === 0)), language);
}
