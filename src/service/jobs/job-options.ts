import { z } from 'zod';
import { parseRange } from '../../options/parse-range.ts';
import { aspectSchema, spellAspect } from '../../clip/geometry/aspect.ts';
import { messageOf } from '../../errors.ts';
import { selectOptionsSchema } from '../../highlights/select-options.ts';
import { captionOptionsSchema } from '../../jobs/caption/caption-options.ts';
import { planOptionsSchema } from '../../planning/plan-options.ts';
import { renderOptionsSchema } from '../../render/render-options.ts';
import { dubOptionsSchema } from '../../speech/dub/dub-options.ts';
import { DUB_FORMATS } from '../../speech/dub/mix-dub.ts';

// Options are picked from the library's by name, so that a new one is refused until someone has checked that it
// names no path, code or address. One that names a file belongs in `mapRequestFiles`, and a model in `checkModels`.

export const MOST_CLIPS = 200;
const MOST_ASPECTS = 8;

function pick<Shape extends z.ZodRawShape, Name extends keyof Shape>(
  { shape }: { shape: Shape },
  ...names: Name[]
): Pick<Shape, Name> {
  return Object.fromEntries(names.map((name) => [name, shape[name]])) as Pick<Shape, Name>;
}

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

const hearing = pick(
  planOptionsSchema,
  'encoding',
  'audioTrack',
  'transcriber',
  'model',
  'language',
  'vocabulary',
  'align',
);
const speaking = pick(
  planOptionsSchema,
  'translate',
  'glossary',
  'original',
  'synthesizer',
  'voice',
  'voiceModel',
);
const look = {
  ...pick(
    planOptionsSchema,
    'template',
    'assStyles',
    'bleep',
    'audiogram',
    'coverArt',
    'title',
    'show',
    'visual',
  ),
  // Always a list, since the library takes text for a file's name.
  censor: z.preprocess(asList, z.array(z.string().max(200)).max(5000)).optional(),
};

export const renderJobOptions = z.strictObject({
  ...pick(renderOptionsSchema, 'platform', 'engine', 'quality', 'cover'),
  aspect: z.preprocess(asList, z.array(spelled).min(1).max(MOST_ASPECTS)).optional(),
});

export const selectJobOptions = z.strictObject({
  ...pick(selectOptionsSchema, 'count', 'min', 'max', 'about', 'speaker', 'mode', 'coldOpen'),
  ...pick(selectOptionsSchema, 'llm', 'llmContext', 'strict'),
  exclude: z.preprocess(asList, z.array(range).max(1000)).optional(),
});

export const clipJobOptions = z.strictObject({
  ...selectJobOptions.shape,
  range: z.preprocess(asList, z.array(range).max(MOST_CLIPS)).optional(),
  ...hearing,
  ...speaking,
  ...pick(planOptionsSchema, 'bilingual', 'dub', 'voiceOver'),
  ...look,
  ...pick(planOptionsSchema, 'crop', 'layout', 'speakers', 'captions', 'hook', 'progressBar'),
  ...pick(
    planOptionsSchema,
    'mode',
    'tighten',
    'punchIn',
    'endCard',
    'fade',
    'crossfade',
    'speed',
    'denoise',
  ),
  ...pick(planOptionsSchema, 'loudness', 'music', 'logo', 'intro', 'outro', 'grade'),
  ...renderJobOptions.shape,
});

export const captionJobOptions = z.strictObject({
  ...hearing,
  ...look,
  ...pick(captionOptionsSchema, 'overlay', 'tight', 'fps', 'loudness', 'platform', 'engine', 'quality'),
  aspect: spelled.optional(),
  format: z.enum(['mp4', 'mov', 'mkv', 'webm']).optional().describe('mp4 by default, or mov for an overlay.'),
});

export const dubJobOptions = z.strictObject({
  ...speaking,
  ...pick(dubOptionsSchema, 'encoding', 'audioTrack', 'language', 'llm'),
  format: z
    .enum(Object.keys(DUB_FORMATS).map((extension) => extension.slice(1)))
    .optional()
    .describe('mp4 by default.'),
});
