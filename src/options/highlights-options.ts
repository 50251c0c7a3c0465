import { z } from 'zod';
import { llmOptions } from './groups/llm.ts';
import { highlightOptions } from './groups/select.ts';
import { sourceOptions } from './groups/source.ts';
import { option, optional, variant, type Given, type Merged, type Resolved } from './option.ts';

export const HIGHLIGHTS_OPTIONS = {
  select: {
    ...highlightOptions,
    mode: option(z.enum(['clips', 'summary']), {
      help: '"summary" joins passages into one clip, between options.min and options.max long.',
      default: 'clips',
      flag: { value: '<mode>' },
      service: true,
    }),
  },
  llm: llmOptions,
  source: {
    media: optional(sourceOptions.media, {
      help: 'The recording, whose sound then places the cuts.',
      flag: { value: '<file>' },
    }),
    audioTrack: variant(sourceOptions.audioTrack, { service: false }),
    durationMs: option(z.number().positive(), {
      help: "The recording's length, which no clip passes.",
      flag: false,
    }),
  },
};

export type SelectOptions = Given<Merged<typeof HIGHLIGHTS_OPTIONS>>;
export type HighlightSettings = Resolved<Merged<typeof HIGHLIGHTS_OPTIONS>>;
