import { z } from 'zod';
import { sourceOptions } from './groups/source.ts';
import { transcriberOptions, speakerCount } from './groups/speech.ts';
import { option, variant, type Given, type Merged } from './option.ts';

export const TRANSCRIBE_OPTIONS = {
  source: {
    media: variant(sourceOptions.media, { help: 'The recording.' }),
    audioTrack: sourceOptions.audioTrack,
  },
  speech: {
    ...transcriberOptions,
    speakerCount,
    speakers: option(z.boolean(), {
      help: 'False skips finding who speaks. The flag names each new speaker in the text, where the format has no field for it.',
      flag: { negated: 'Do not find who speaks.' },
    }),
  },
};

export type TranscribeOptions = Given<Merged<typeof TRANSCRIBE_OPTIONS>>;
