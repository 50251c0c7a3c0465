import { z } from 'zod';
import { option, variant, type Given, type Merged } from './option.ts';
import { SYNC_OPTIONS } from './sync-options.ts';
import { name, transcriptOrFile } from './value-schemas.ts';

const { audioTrack, encoding, strict, fps } = SYNC_OPTIONS.source;

export const TRAIN_SYNC_OPTIONS = {
  source: {
    pairs: option(z.array(z.strictObject({ media: name, transcript: transcriptOrFile })).min(1), {
      help: 'Recordings (`media`), each with subtitles that are in sync with it (`transcript`).',
      required: true,
      flag: false,
    }),
    audioTrack,
    encoding: variant(encoding, { flag: { value: '<name>' } }),
    strict: variant(strict, { flag: {} }),
    fps,
  },
  output: {
    out: option(name, {
      help: 'The file for the model, which is JSON.',
      required: true,
      flag: { value: '<file>', short: '-o', mandatory: true },
      path: {},
    }),
  },
};

export type TrainSyncOptions = Given<Merged<typeof TRAIN_SYNC_OPTIONS>>;
