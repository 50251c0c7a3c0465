// The shape of each request that the page makes.
import { z } from 'zod';
import { aspectSchema } from '../../clip/geometry/aspect.ts';
import { filePath, time, word } from '../../clip/schema/fields.ts';
import { clipSchema, planSchema } from '../../clip/schema/plan-schema.ts';
import type {
  HearingRequest,
  MoreRequest,
  PassageRequest,
  RenderRequest,
  SaveRequest,
  StartRequest,
} from '../protocol.ts';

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

export const hearingRequest: z.ZodType<HearingRequest> = z.object({
  like: clipSchema,
  ranges: z.array(range),
});

export const renderRequest: z.ZodType<RenderRequest> = z.object({
  only: z.array(z.string()).min(1),
  aspect: z.array(aspectSchema).min(1),
  quality: z.enum(['draft', 'standard', 'high']),
  digests: z.array(z.string().max(100)).optional(),
});

const wishes = z.object({
  count: z.int().optional(),
  min: z.number().optional(),
  max: z.number().optional(),
});

export const startRequest: z.ZodType<StartRequest> = wishes.extend({
  media: filePath,
  transcript: filePath.optional(),
  // Any other name would be read as a file.
  template: z
    .string()
    .regex(/^[a-z][a-z-]*$/)
    .optional(),
});

export const moreRequest: z.ZodType<MoreRequest> = wishes.extend({
  like: z.string(),
  brief: z.string().optional(),
});

export const termRequest = z.object({ term: z.string().trim().min(1).max(100) });

export const fileQuery = z.object({ path: filePath });
export const stillQuery = fileQuery.extend({ atMs: count, height: count.min(16).max(1080) });
export const waveformQuery = fileQuery.extend({ tile: count });
export const voiceQuery = fileQuery.extend({
  startMs: count,
  lengthMs: count.min(1).max(20_000),
  audioTrack: count.min(1).optional(),
});
export const uploadQuery = z.object({ name: z.string().min(1).max(200) });
