import { z } from 'zod';
import { area, fraction } from './fields.ts';

/** A slide, cut up for a narrow frame. Everything is in fractions of the recording's frame. */
export const slide = z.strictObject({
  /** Shown one above another, at one magnification. `scale` shrinks a part against the rest. */
  parts: z
    .array(area.extend({ scale: z.number().min(0.1).max(1).optional() }))
    .min(1)
    .max(8),
  /** A bare spot of the slide. Its colour fills the frame, and paints out the two lists below. */
  paper: z.strictObject({ x: fraction, y: fraction }).optional(),
  /** Where the presenter reaches into the parts. */
  presenter: z.array(area).max(8).optional(),
  /** Where the slide reaches into the presenter's pane. */
  clutter: z.array(area).max(8).optional(),
});

export type Slide = z.infer<typeof slide>;
