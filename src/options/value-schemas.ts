// The kinds of value that options in several groups share.
import { z } from 'zod';
import { aspectSchema, spellAspect } from '../clip/geometry/aspect.ts';
import { messageOf } from '../errors.ts';
import { languageTag } from '../text/language-tag.ts';
import type { Transcript } from '../transcript/transcript.ts';
import { parseRange } from './parse-range.ts';

/** An error that gives the value and then the rule: `must('be 1 or more')`. */
export const must = (rule: string): { error: (issue: { input?: unknown }) => string } => ({
  error: ({ input }) =>
    `is ${typeof input === 'number' ? input : JSON.stringify(input)?.slice(0, 80)}, but must ${rule}`,
});

export const name = z.string().min(1);
export const wholeNumber = z.int(must('be a whole number'));
export const phrase = z
  .string()
  .trim()
  .min(1, must('not be empty'))
  .max(500, must('be 500 characters or fewer'));

export const transcriptOrFile = z.custom<string | Transcript>(
  (given) => typeof given === 'string' || (typeof given === 'object' && given !== null),
  must("be a file's name or a transcript"),
);

export const timeRange = z
  .object({ startMs: z.number().min(0), endMs: z.number() })
  .refine(({ startMs, endMs }) => endMs > startMs, 'must end after it starts');

/** A language as a person writes it, such as "es", "pt_br" or "Spanish", read as its BCP 47 tag. */
export const language = z.string().transform((text, context) => {
  const tag = languageTag(text);
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  if (tag && names.of(tag.split('-')[0]!)) return tag;
  context.addIssue(`is ${JSON.stringify(text)}, which is no language.\nGive a code such as es or pt-BR`);
  return z.NEVER;
});

// The service also takes these as they are typed on the command line.

export const typedList = (list: z.ZodType): z.ZodType =>
  z.preprocess((given) => (typeof given === 'string' ? given.split(',') : given), list);

export const typedAspect = z.preprocess(
  (given) => (typeof given === 'string' ? spellAspect(given) : given),
  aspectSchema,
);

export const typedRange = z
  .preprocess((given, context) => {
    try {
      return typeof given === 'string' ? parseRange(given, 'is wrong:') : given;
    } catch (error) {
      context.addIssue(messageOf(error));
      return z.NEVER;
    }
  }, timeRange)
  .meta({
    description: 'Milliseconds, or text such as "1:23-1:36".',
    anyOf: [{ type: 'string' }, { type: 'object' }],
    type: undefined,
  });
