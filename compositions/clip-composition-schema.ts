import { z } from 'zod';
import { aspectSchema } from '../src/clip/geometry/aspect.ts';
import { footageSchema } from '../src/clip/footage.ts';
import { clipSchema } from '../src/clip/schema/plan-schema.ts';

/** A clip of a plan, the aspect to draw it in, and what is known of its recordings. */
export const clipCompositionSchema = clipSchema.extend({
  aspect: aspectSchema,
  footage: z.record(z.string(), footageSchema).optional(),
  showSafeArea: z.boolean().optional(),
});

export type ClipCompositionProps = z.infer<typeof clipCompositionSchema>;
