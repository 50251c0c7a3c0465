import { z } from 'zod';
import { PLATFORM_NAMES } from '../../clip/schema/platforms.ts';
import { option, type Resolved } from '../option.ts';
import { name } from '../value-schemas.ts';

/** Where the plan goes, and what each of its clips shows. */
export const outputOptions = {
  out: option(name, {
    help: 'The folder for the results.',
    default: 'out',
    flag: { value: '<dir>' },
    path: {},
  }),
  platform: option(z.enum(PLATFORM_NAMES), {
    help: "Keep to this app's safe area and length limit.",
    flag: { value: '<name>' },
    service: true,
  }),
  hook: option(z.union([z.boolean(), z.string().max(1000)]), {
    help: 'Your own opening line, for every clip.',
    flag: { value: '<text>', negated: 'No opening line.' },
    service: true,
  }),
  captions: option(z.boolean(), {
    help: 'False leaves out the captions.',
    default: true,
    flag: { negated: 'No captions.' },
    service: true,
  }),
  progressBar: option(z.boolean(), {
    help: 'False leaves out the progress bar.',
    default: true,
    flag: { negated: 'No progress bar.' },
    service: true,
  }),
};

export type OutputSettings = Resolved<typeof outputOptions>;
