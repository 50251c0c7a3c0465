import { sourceOptions } from './groups/source.ts';
import { speechOptions } from './groups/speech.ts';
import { option, variant, type Given, type Merged } from './option.ts';
import { name, transcriptOrFile } from './value-schemas.ts';

export const SYNC_OPTIONS = {
  source: {
    media: variant(sourceOptions.media, { help: 'The recording.' }),
    transcript: option(transcriptOrFile, {
      help: 'Subtitles, or a script with no times.',
      required: true,
      flag: false,
      path: {},
    }),
    audioTrack: sourceOptions.audioTrack,
    // Every `subs` command has flags of its own for these.
    encoding: variant(sourceOptions.encoding, { flag: false }),
    strict: variant(sourceOptions.strict, { help: 'Fail on a damaged transcript.', flag: false }),
    fps: variant(sourceOptions.fps, { flag: false, byDefault: undefined }),
  },
  speech: {
    ...speechOptions,
    align: variant(speechOptions.align, {
      help: 'Time every word with a speech model, as is done for a script.',
      byDefault: 'only where the pauses give no match',
      flag: { negated: 'Go by the pauses alone, and never load a speech model for subtitles.' },
    }),
    syncModel: option(name, {
      help: 'A speech detector made by "reelwright subs train", to find the pauses with.',
      flag: { value: '<file>' },
      path: {},
    }),
  },
};

export type SyncOptions = Given<Merged<typeof SYNC_OPTIONS>>;
