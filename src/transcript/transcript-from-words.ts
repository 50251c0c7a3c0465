import { normalizeWords } from '../text/normalize-words.ts';
import type { Word } from '../text/word.ts';
import { cuesFromWords, type CueShape } from './cues/cues-from-words.ts';
import type { Transcript } from './transcript.ts';

/**
 * Makes a transcript, with cues of a readable size, from timed words or a `Caption[]`.
 *
 * @example
 * const transcript = transcriptFromWords([{ text: 'Hello', startMs: 0, endMs: 400 }], { language: 'en' });
 */
export function transcriptFromWords(
  tokens: Word[],
  { language, ...shape }: CueShape & { language?: string } = {},
): Transcript {
  const words = normalizeWords(tokens);
  return {
    words,
    cues: cuesFromWords(words, shape),
    ...(language && { language }),
    wordTimed: true,
    format: 'json',
  };
}
