import { z } from 'zod';
import { audiogramSchema } from '../../clip/audiogram/schema.ts';
import { option, type Resolved } from '../option.ts';

const { coverArt, title, show, visual } = audiogramSchema.shape;

/** What is shown in place of a picture. */
export const audiogramOptions = {
  audiogram: option(z.boolean(), {
    help: 'Make an audiogram of a video too. A recording of sound alone always becomes one.',
    service: true,
  }),
  coverArt: option(coverArt.unwrap(), {
    help: "The audiogram's picture.",
    byDefault: "the one in the recording's tags",
    flag: { value: '<image>' },
    path: { use: 'image' },
    service: true,
  }),
  title: option(title.unwrap(), {
    help: "The audiogram's title.",
    byDefault: "each clip's own",
    flag: { value: '<text>' },
    service: true,
  }),
  show: option(show.unwrap(), {
    help: 'A smaller line above the title.',
    flag: { value: '<name>' },
    service: true,
  }),
  visual: option(visual.unwrap(), {
    help: 'What moves with the sound.',
    byDefault: 'spectrum',
    flag: { value: '<kind>' },
    service: true,
  }),
};

export type AudiogramSettings = Resolved<typeof audiogramOptions>;
