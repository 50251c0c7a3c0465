import { z } from 'zod';
import { filePath, line } from '../schema/fields.ts';

export const VISUALS = ['spectrum', 'waveform', 'ribbon', 'none'] as const;
export type Visual = (typeof VISUALS)[number];

/** What is shown in place of a picture. A recording of sound alone is an audiogram without this too. */
export const audiogramSchema = z.strictObject({
  /** An image. By default, the one in the recording's tags. */
  coverArt: filePath.optional(),
  /** By default, the clip's. */
  title: line.optional(),
  /** A smaller line above the title. */
  show: line.optional(),
  /** "spectrum" by default. */
  visual: z.enum(VISUALS).optional(),
});

export type Audiogram = z.infer<typeof audiogramSchema>;
