import { languageByLetters } from '../text/language-by-letters.ts';
import type { Transcript } from './transcript.ts';

/** Captions need their language for capitals and for the shapes of Han characters. */
export function withLanguage(transcript: Transcript, given: string | undefined): Transcript {
  const language =
    given ?? transcript.language ?? languageByLetters(transcript.words.map(({ text }) => text).join(''));
  return { ...transcript, language };
}
