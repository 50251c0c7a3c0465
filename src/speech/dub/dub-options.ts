import path from 'node:path';
import { z } from 'zod';
import type { Transcript } from '../../transcript/transcript.ts';
import { languageOption } from '../language-option.ts';
import { translatorOptionsSchema } from '../translate/translator-options.ts';
import { voiceOptionsSchema } from '../voices/voice-options.ts';
import { DUB_FORMATS } from './mix-dub.ts';

export const dubOptionsSchema = z.object({
  /** The recording. Without it, the new speech is written alone. */
  media: z.string().min(1).optional(),
  /** The file to write, in the format of its extension. */
  out: z
    .string()
    .refine(
      (file) => path.extname(file).toLowerCase() in DUB_FORMATS,
      `must be a file that ends in one of ${Object.keys(DUB_FORMATS).join(', ')}`,
    ),
  /** The file for the captions of the new speech. By default, an SRT file beside `out`. */
  subtitles: z.string().min(1).optional(),
  /** What becomes of the recording's own sound. "duck" by default. */
  original: z.enum(['duck', 'replace']).optional(),
  /** Translates the transcript into this language first. */
  translate: languageOption.optional(),
  /** The transcript's language, which chooses the voices. Detected by default. */
  language: languageOption.optional(),
  /** Overrides the detected encoding of the transcript. */
  encoding: z.string().optional(),
  /** Counted from 1. */
  audioTrack: z.int().min(1).optional(),
  ...voiceOptionsSchema.shape,
  ...translatorOptionsSchema.shape,
});

export type DubOptions = z.input<typeof dubOptionsSchema> & {
  /** Subtitles, a transcript or a plain script: a file, or one already read. */
  transcript: string | Transcript;
};
