import { languageOfSpeech, type Speech } from '../languages/language-of-speech.ts';
import type { Language } from '../languages/language.ts';
import { findSentences, type Sentence } from './find-sentences.ts';

/** The sentences of speech, in time order. `whole` is what the language is told from, when the speech is an excerpt. */
export function readSentences(
  speech: Speech,
  whole = speech.words,
): { language: Language; sentences: Sentence[] } {
  const words = speech.words.filter((word) => word.text.trim()).sort((a, b) => a.startMs - b.startMs);
  const language = languageOfSpeech({ ...speech, words: whole });
  return { language, sentences: findSentences(words, language, speech.wordTimed ?? true) };
}
