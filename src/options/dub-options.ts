import path from 'node:path';
import { z } from 'zod';
import { translatorOptions } from './groups/llm.ts';
import { sourceOptions } from './groups/source.ts';
import { synthesizerOptions, voiceOptions } from './groups/voice.ts';
import { option, optional, variant, type Given, type Merged } from './option.ts';
import { name, transcriptOrFile } from './value-schemas.ts';

// prettier-ignore
export const DUB_EXTENSIONS = ['.mp4', '.mov', '.mkv', '.webm', '.wav', '.flac', '.mp3', '.m4a', '.opus', '.ogg'] as const;

const dubFile = z
  .string()
  .refine(
    (file) => DUB_EXTENSIONS.some((extension) => extension === path.extname(file).toLowerCase()),
    `must be a file that ends in one of ${DUB_EXTENSIONS.join(', ')}`,
  );

export const DUB_OPTIONS = {
  source: {
    media: optional(sourceOptions.media, {
      help: 'The recording. Without one, the new speech is written alone.',
    }),
    transcript: option(transcriptOrFile, {
      help: 'Subtitles in any format, or a plain script.',
      required: true,
      flag: { value: '<file>', mandatory: true },
      path: {},
    }),
    encoding: sourceOptions.encoding,
    audioTrack: sourceOptions.audioTrack,
    strict: variant(sourceOptions.strict, {
      help: 'Fail on a damaged transcript.',
      flag: false,
      service: false,
    }),
    fps: sourceOptions.fps,
    wordsPerMinute: sourceOptions.wordsPerMinute,
  },
  output: {
    out: option(dubFile, {
      help: 'An .mp4, .mov, .mkv, .webm or sound file. Without the flag, the command writes out/dub.mp4, or out/dub.wav.',
      required: true,
      flag: { value: '<file>', short: '-o' },
      path: {},
    }),
    subtitles: option(name, {
      help: 'The file for the captions of the new speech, in any format.',
      byDefault: 'NAME.dub.srt',
      flag: { value: '<file>' },
      path: {},
    }),
  },
  voice: {
    language: variant(voiceOptions.language, {
      help: "The transcript's language, which chooses the voices.",
    }),
    ...synthesizerOptions,
    translate: variant(voiceOptions.translate, { help: 'Translate into this language first.' }),
    glossary: voiceOptions.glossary,
  },
  llm: translatorOptions,
};

export type DubOptions = Given<Merged<typeof DUB_OPTIONS>>;
