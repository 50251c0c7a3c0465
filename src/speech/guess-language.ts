import { languageOf } from '../text/languages/language.ts';

const SAMPLE_LENGTH = 5000;

/** The language of a text, or English if there is too little to tell by. */
export function guessLanguage(text: string, declared?: string): string {
  const { code } = languageOf(text.slice(0, SAMPLE_LENGTH), declared);
  return declared?.startsWith(code) ? declared : code === 'und' ? 'en' : code;
}
