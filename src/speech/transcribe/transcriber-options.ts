import { z } from 'zod';
import type { Word } from '../../text/word.ts';
import type { JobOptions } from '../../job.ts';
import { baseLanguage, languageOption } from '../language-option.ts';

/** The options of every job that may transcribe. */
export const transcriberOptionsSchema = z.object({
  /** "local" by default. */
  transcriber: z.enum(['local', 'openai']).optional(),
  /** Locally a size, a path or a Hugging Face repository ("small" by default); else the server's name for it. */
  model: z.string().min(1).optional(),
  /** What is spoken. Detected by default. */
  language: languageOption.optional(),
  /** Names and terms, as they should be spelled. */
  vocabulary: z.array(z.string().trim().min(1).max(100)).max(1000).optional(),
  /** A server for transcription and voices. `OPENAI_BASE_URL`, or else OpenAI, by default. */
  speechBaseUrl: z.string().min(1).optional(),
  /** Counted from 1. */
  audioTrack: z.int().min(1).optional(),
});

export type HearingOptions = z.output<typeof transcriberOptionsSchema> & JobOptions;

/** What a transcriber gives. */
export type Heard = { words: Word[]; language?: string; wordTimed: boolean };

/** Where Whisper's codes are not BCP 47's. */
const WHISPER_CODES: Record<string, string> = { fil: 'tl', jv: 'jw', nb: 'no' };

export const whisperCode = (tag: string): string => WHISPER_CODES[baseLanguage(tag)] ?? baseLanguage(tag);

/** Whisper spells as its prompt does. */
export const vocabularyPrompt = (terms: string[] = []): string =>
  terms.length > 0 ? `${terms.join(', ')}.` : '';
