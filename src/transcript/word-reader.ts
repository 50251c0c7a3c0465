import type { Word } from '../text/word.ts';
import { checkInputFile } from '../files/check-input-file.ts';
import { fileFingerprint } from '../files/fingerprint.ts';

/** Gives the words of a transcript file, as a plan's captions hold them. */
export type WordReader = (file: string) => Promise<Word[]>;

/** Each file is read again only when it has changed. */
export function wordReader(): WordReader {
  const known = new Map<string, { stamp: string; words: Promise<Word[]> }>();
  return async (file) => {
    await checkInputFile(file, 'transcript');
    const stamp = await fileFingerprint(file);
    if (known.get(file)?.stamp !== stamp) known.set(file, { stamp, words: readWords(file) });
    return known.get(file)!.words;
  };
}

async function readWords(file: string): Promise<Word[]> {
  // Most renders need none of the parsers.
  const { readTranscript } = await import('./read-transcript.ts');
  const { words } = await readTranscript(file);
  return words.map(({ text, startMs, endMs, speaker, rough }) => ({
    text,
    startMs: Math.max(0, Math.round(startMs)),
    endMs: Math.max(0, Math.round(endMs)),
    speaker,
    ...(rough && { rough }),
  }));
}
