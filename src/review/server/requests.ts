// The shape of each request that the page makes.
import { z } from 'zod';
import { aspectSchema } from '../../clip/geometry/aspect.ts';
import { filePath, time, word } from '../../clip/schema/fields.ts';
import { clipSchema, planSchema } from '../../clip/schema/plan-schema.ts';
import type { PassageRequest, RenderRequest, SaveRequest } from '../protocol.ts';

const range = z.object({ startMs: time, endMs: time });
const count = z.coerce.number().int().min(0);

export const saveRequest: z.ZodType<SaveRequest> = z.object({
  base: z.string(),
  draft: z.object({ plan: planSchema, dropped: z.array(clipSchema), order: z.array(z.string()).optional() }),
  writer: z.string().max(100).optional(),
  overwrite: z.boolean().optional(),
});

export const passageRequest: z.ZodType<PassageRequest> = z.object({
  like: clipSchema,
  words: z.array(word),
  range,
  index: count,
});

export const renderRequest: z.ZodType<RenderRequest> = z.object({
  only: z.array(z.string()).min(1),
  aspect: z.array(aspectSchema).min(1),
  quality: z.enum(['draft', 'standard', 'high']),
});

export const fileQuery = z.object({ path: filePath });
export const stillQuery = fileQuery.extend({ atMs: count, height: count.min(16).max(1080) });
export const waveformQuery = fileQuery.extend({ tile: count });
export const uploadQuery = z.object({ name: z.string().min(1).max(200) });
