import { z } from 'zod';
import { groundColor, LAYOUTS } from '../clip/schema/plan-schema.ts';

const line = z.string().trim().min(1).max(200);

export const framingOptionsSchema = z.object({
  /** A fixed place for the camera, which skips analysis: a side, or a fraction of the width. "auto" by default. */
  crop: z
    .union([z.enum(['auto', 'center', 'left', 'right']), z.number().min(0).max(1)], {
      error: 'must be auto, center, left, right, or a fraction of the width from 0 to 1',
    })
    .optional(),
  /** One layout for every shot that has the faces for it. "auto" by default. */
  layout: z.enum(['auto', ...LAYOUTS]).optional(),
  /** A colour as #rrggbb behind the fit and pip layouts. By default, the picture itself, blurred. */
  ground: groundColor.optional(),
  /** Names for lower thirds, by the transcript's speaker labels; with none, by A, B… in order of speaking. */
  speakers: z.record(z.string(), z.strictObject({ name: line, title: line.optional() })).optional(),
});

export type FramingOptions = z.infer<typeof framingOptionsSchema>;
