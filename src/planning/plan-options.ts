import { z } from 'zod';
import { PLATFORM_NAMES } from '../clip/schema/platforms.ts';
import { editOptionsSchema } from '../editing/edit-options.ts';
import type { SelectOptions } from '../highlights/select-options.ts';
import { styleOptionsSchema } from '../style/style-options.ts';
import type { Transcript } from '../transcript/transcript.ts';
import { audiogramOptionsSchema } from './as-audiogram.ts';
import { framingOptionsSchema } from './framing-options.ts';
import { speechOptionsSchema } from './speech-options.ts';

const range = z
  .object({ startMs: z.number().min(0), endMs: z.number() })
  .refine(({ startMs, endMs }) => endMs > startMs, 'must end after it starts');

/** The options of planning itself. Those of choosing highlights are checked where they are used. */
export const planOptionsSchema = z.object({
  /** The recording: a file, or a link to download. */
  media: z.string().min(1),
  /** The folder for plan.json. "out" by default. */
  out: z.string().min(1).optional(),
  /** Overrides the detected encoding of the transcript. */
  encoding: z.string().optional(),
  /** Makes one clip of each range, instead of choosing. */
  range: z.array(range).max(1000).optional(),
  ...styleOptionsSchema.shape,
  /** The app whose safe area and length limit the clips keep to. */
  platform: z.enum(PLATFORM_NAMES).optional(),
  /** False leaves the captions out. */
  captions: z.boolean().optional(),
  /** Text for every clip's hook, or false for none. */
  hook: z.union([z.boolean(), z.string().max(1000)]).optional(),
  /** False leaves the progress bar out. */
  progressBar: z.boolean().optional(),
  ...speechOptionsSchema.shape,
  ...audiogramOptionsSchema.shape,
  ...framingOptionsSchema.shape,
  ...editOptionsSchema.shape,
});

export type PlanOptions = z.input<typeof planOptionsSchema> &
  Omit<SelectOptions, 'media' | 'durationMs' | 'mode'> & {
    /** A file or a transcript already read. By default, one beside the recording or inside it. */
    transcript?: string | Transcript;
  };
