import { UntimedError } from '../../transcript/formats/text/untimed-error.ts';
import { readTranscript, type ReadOptions } from '../../transcript/read-transcript.ts';
import type { Transcript } from '../../transcript/transcript.ts';

/** Any pace will do: aligning replaces the times. */
const WORDS_PER_MINUTE = 150;

/** Reads a transcript that may be a plain script, with no times of its own. */
export async function readScript(
  file: string,
  options: ReadOptions,
): Promise<{ transcript: Transcript; isTimed: boolean }> {
  try {
    return { transcript: await readTranscript(file, options), isTimed: true };
  } catch (error) {
    if (!(error instanceof UntimedError)) throw error;
    const transcript = await readTranscript(file, { ...options, wordsPerMinute: WORDS_PER_MINUTE });
    return { transcript, isTimed: false };
  }
}
