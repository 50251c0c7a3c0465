import { z } from 'zod';
import { sourceOptions } from './groups/source.ts';
import { transcriberOptions } from './groups/speech.ts';
import { option, variant, type Given, type Merged } from './option.ts';

export const TRANSCRIBE_OPTIONS = {
  source: {
    media: variant(sourceOptions.media, { help: 'The recording.' }),
    audioTrack: sourceOptions.audioTrack,
  },
  speech: {
    ...transcriberOptions,
    speakers: option(z.boolean(), {
      help: 'False skips watching a video for who speaks. The flag names each new speaker in the text, where the format has no field for it.',
      flag: { negated: 'Do not watch a video for who speaks, which is faster.' },
    }),
  },
};

export type TranscribeOptions = Given<Merged<typeof TRANSCRIBE_OPTIONS>>;
