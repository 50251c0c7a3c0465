import { z } from 'zod';
import { aspectSchema } from '../clip/geometry/aspect.ts';
import { PLATFORM_NAMES } from '../clip/schema/platforms.ts';
import { styleOptionsSchema } from '../style/style-options.ts';
import { ENCODERS } from './encoding.ts';

export const renderOptionsSchema = z.object({
  /** The folder for the results. By default, that of the first plan. */
  out: z.string().min(1).optional(),
  /** All three by default. */
  aspect: z.array(aspectSchema).min(1).optional(),
  /** Keeps every clip to this app's safe area and length limit, whatever its plan says. */
  platform: z.enum(PLATFORM_NAMES).optional(),
  /** A template, brand kit or words to mask for every clip, whatever its plan says. */
  restyle: styleOptionsSchema.omit({ assStyles: true }).optional(),
  /** "auto", the default, is "fast" unless a layer needs the pixels under it. */
  engine: z.enum(['auto', 'fast', 'remotion']).optional(),
  /** "standard" by default. */
  quality: z.enum(['draft', 'standard', 'high']).optional(),
  /** For the fast engine; "x264" by default. One that fails a trial falls back to that, and "auto" tries each. */
  encoder: z.enum([...ENCODERS, 'auto']).optional(),
  /** Renders only the clips with these ids. */
  only: z.array(z.string()).optional(),
  /** Renders files again even if nothing that they depend on has changed. */
  force: z.boolean().optional(),
  /** False leaves out contact-sheet.png. */
  contactSheet: z.boolean().optional(),
  /** False leaves out the cover images. */
  cover: z.boolean().optional(),
  /** What the paths of a plan given as an object are relative to. By default, the working folder. */
  baseDir: z.string().min(1).optional(),
});

export type RenderOptions = z.input<typeof renderOptionsSchema>;
