import { z } from 'zod';
import { InputError } from '../errors.ts';
import type { TokenUsage } from '../llm/token-usage.ts';

const DEFAULTS = { count: 5, min: 30, max: 90, llmContext: 16_000 };
const MOST_CLIPS = 200;
export const LONGEST_SECONDS = 3600;

const seconds = z.number().max(LONGEST_SECONDS, `must be ${LONGEST_SECONDS} seconds or less`);
const text = z.string().trim().min(1, 'must not be empty').max(500, 'must be 500 characters or fewer');
const range = z
  .object({ startMs: z.number().min(0), endMs: z.number() })
  .refine(({ startMs, endMs }) => endMs > startMs, 'must end after it starts');

export const selectOptionsSchema = z.object({
  /** How many clips to return at most. 5 by default. */
  count: z
    .int('must be a whole number')
    .min(1, 'must be 1 or more')
    .max(MOST_CLIPS, `must be ${MOST_CLIPS} or less`)
    .optional(),
  /** The shortest finished clip, in seconds. 30 by default, or half of a `max` under 40. */
  min: seconds.min(0, 'must not be negative').optional(),
  /** The longest finished clip, in seconds. 90 by default, or one and a half times a `min` over 60. */
  max: seconds.min(1, 'must be 1 second or more').optional(),
  /** A subject that the clips should be about. */
  about: text.optional(),
  /** The speaker, as the transcript names them, who must do nearly all the talking. */
  speaker: text.optional(),
  /** Stretches that no clip may touch. */
  exclude: z.array(range).max(1000).optional(),
  /** "summary" makes one clip, between `min` and `max` long, from several segments. */
  mode: z.enum(['clips', 'summary'], 'must be "clips" or "summary"').optional(),
  /** Plays each clip's best line before the clip itself. */
  coldOpen: z.boolean().optional(),
  /** The language model that chooses. Without it, nothing leaves the machine. */
  llm: text.optional(),
  /** An OpenAI-compatible server. `OPENAI_BASE_URL`, or else OpenAI, by default. */
  llmBaseUrl: z
    .url({ protocol: /^https?$/, error: 'must be an address such as http://localhost:11434/v1' })
    .optional(),
  /** The model's context in tokens, to which the transcript is split. 16000 by default. */
  llmContext: z.int('must be a whole number').min(2000, 'must be 2000 tokens or more').optional(),
  /** Fails when the model does, instead of falling back to the offline selector. */
  strict: z.boolean().optional(),
  /** The recording, whose sound places the cuts. */
  media: z.string().min(1).optional(),
  /** Its sound track, counted from 1. */
  audioTrack: z.int('must be a whole number').min(1, 'must be 1 or more').optional(),
  /** The recording's length, which no clip passes. */
  durationMs: z.number().positive().optional(),
});

export type SelectOptions = z.input<typeof selectOptionsSchema>;
/** Told what a language model was used for. Without it, `onWarning` is. */
export type OnUsage = { onUsage?: (usage: TokenUsage) => void };
export type Settings = SelectOptions & Required<Pick<SelectOptions, keyof typeof DEFAULTS | 'exclude'>>;

/** Checks the options and fills in the defaults. `nameOf` gives an option the name that its user knows. */
export function resolveSelectOptions(
  options: SelectOptions,
  nameOf = (option: string): string => `options.${option}`,
): Settings {
  const { data, error } = selectOptionsSchema.safeParse(options, { reportInput: true });
  if (error) {
    const lines = error.issues.map(({ path, input, message }) => {
      const rule = message.startsWith('must') ? `, but ${message}` : `. ${message}`;
      const value = typeof input === 'number' ? input : JSON.stringify(input)?.slice(0, 80);
      return `${nameOf(path.join('.'))} is ${value}${rule}.`;
    });
    throw new InputError(lines.join('\n'));
  }
  const max = data.max ?? Math.min(LONGEST_SECONDS, Math.max(DEFAULTS.max, (data.min ?? 0) * 1.5));
  const min = data.min ?? (max < 40 ? max / 2 : DEFAULTS.min);
  if (min > max) {
    throw new InputError(
      `${nameOf('min')} is ${min} s, which is more than ${nameOf('max')}, ${max} s.\nLower the one or raise the other.`,
    );
  }
  const { count = DEFAULTS.count, llmContext = DEFAULTS.llmContext, exclude = [] } = data;
  return { ...data, count, min, max, llmContext, exclude };
}
