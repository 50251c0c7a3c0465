import { readBytes } from '../files/read-text.ts';
import type { JobOptions } from '../job.ts';
import { MAX_TRANSCRIPT_BYTES } from './limits.ts';
import { parseTranscript, type ParseOptions } from './parse-transcript.ts';
import type { Transcript } from './transcript.ts';

export type ReadOptions = Omit<ParseOptions, 'name'> & JobOptions;

/**
 * Reads a transcript or subtitle file in any format of docs/formats.md, recognised by its content.
 *
 * @example
 * const { words, cues, language } = await readTranscript('talk.srt', { onWarning: console.warn });
 */
export async function readTranscript(file: string, options: ReadOptions = {}): Promise<Transcript> {
  const bytes = await readBytes(file, { kind: 'transcript', maxBytes: MAX_TRANSCRIPT_BYTES });
  options.signal?.throwIfAborted();
  return parseTranscript(bytes, { ...options, name: file });
}
