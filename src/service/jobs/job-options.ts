import { z } from 'zod';
import { parseRange } from '../../cli/parse-range.ts';
import { aspectSchema, spellAspect } from '../../clip/aspect.ts';
import { messageOf } from '../../errors.ts';
import { selectOptionsSchema } from '../../highlights/select-options.ts';
import { planOptionsSchema } from '../../planning/plan-options.ts';
import { renderOptionsSchema } from '../../render/render-options.ts';

// Options are picked from the library's by name, so that a new one is refused until someone has checked that it
// names no path, code or address. One that names a file belongs in `requestFiles` too.

export const MOST_CLIPS = 200;
const MOST_ASPECTS = 8;

const range = z
  .preprocess((given, context) => {
    try {
      return typeof given === 'string' ? parseRange(given, 'is wrong:') : given;
    } catch (error) {
      context.addIssue(messageOf(error));
      return z.NEVER;
    }
  }, planOptionsSchema.shape.range.unwrap().element)
  .meta({
    description: 'Milliseconds, or text as for --range.',
    anyOf: [{ type: 'string' }, { type: 'object' }],
    type: undefined,
  });

const asList = (given: unknown): unknown => (typeof given === 'string' ? given.split(',') : given);
const spelled = z.preprocess(
  (given) => (typeof given === 'string' ? spellAspect(given) : given),
  aspectSchema,
);

export const renderJobOptions = z.strictObject({
  ...renderOptionsSchema.pick({ platform: true, engine: true, quality: true, cover: true }).shape,
  aspect: z.preprocess(asList, z.array(spelled).min(1).max(MOST_ASPECTS)).optional(),
});

/** Text in place of the list could name a file. */
const censor = z.preprocess(asList, z.array(z.string().max(200)).max(5000)).optional();

export const selectJobOptions = z.strictObject({
  ...selectOptionsSchema.pick({
    ...{ count: true, min: true, max: true, about: true, speaker: true },
    ...{ mode: true, coldOpen: true, llm: true, llmContext: true, strict: true },
  } as const).shape,
  exclude: z.preprocess(asList, z.array(range).max(1000)).optional(),
});

export const clipJobOptions = z.strictObject({
  ...selectJobOptions.shape,
  ...planOptionsSchema.pick({
    ...{ encoding: true, audioTrack: true, crop: true, layout: true, speakers: true },
    ...{ template: true, assStyles: true, bleep: true, captions: true, hook: true, progressBar: true },
  } as const).shape,
  ...renderJobOptions.shape,
  range: z.preprocess(asList, z.array(range).max(MOST_CLIPS)).optional(),
  censor,
});
