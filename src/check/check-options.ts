import { z } from 'zod';
import { aspectSchema } from '../clip/geometry/aspect.ts';
import { PLATFORM_NAMES } from '../clip/schema/platforms.ts';
import { clipSchema } from '../clip/schema/plan-schema.ts';
import { RULES } from './problem.ts';

export const checkOptionsSchema = z.object({
  /** The app whose limits the files must keep to as well. */
  platform: z.enum(PLATFORM_NAMES).optional(),
  /** The target in LUFS. -14 by default. */
  loudness: clipSchema.shape.loudness,
  /** The sizes that a file may have. The three standard ones by default. */
  aspect: z.array(aspectSchema).min(1).optional(),
  /** Rules that give only warnings, such as "frozen" for slides. */
  allow: z.array(z.enum(RULES)).optional(),
});

export type CheckOptions = z.input<typeof checkOptionsSchema>;
