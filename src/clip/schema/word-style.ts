import { z } from 'zod';
import { color } from './color.ts';

export const CASES = ['as-typed', 'upper', 'lower', 'title'] as const;
export const fontName: z.ZodString = z.string().min(1).max(200);
export const fontWeight: z.ZodNumber = z.number().min(100).max(1000);

/** What sets a word apart from the rest of its captions. */
export const wordStyle = z.strictObject({
  color: color.optional(),
  font: fontName.optional(),
  fontWeight: fontWeight.optional(),
  italic: z.boolean().optional(),
  underline: z.boolean().optional(),
  case: z.enum(CASES).optional(),
});

/** A style for the words in a stretch of source time, or for those that say `text`, or for those that do both. */
export const styledRange = wordStyle
  .extend({
    text: z.string().trim().min(1).max(200).optional(),
    startMs: z.number().min(0).optional(),
    endMs: z.number().min(0).optional(),
  })
  .refine(
    ({ text, startMs, endMs }) => (text ?? startMs ?? endMs) !== undefined,
    'needs text, or startMs and endMs, to say which words it styles',
  )
  .refine(({ startMs = 0, endMs = Infinity }) => endMs > startMs, {
    path: ['endMs'],
    error: 'must be after startMs',
  });

/** A font file, and the name by which `font` asks for it. Several files may share a name. */
export const fontFile = z.strictObject({
  name: fontName,
  file: z.string().min(1),
  /** Left out, the file serves every weight. */
  weight: fontWeight.optional(),
  italic: z.boolean().optional(),
});

export type WordStyle = z.infer<typeof wordStyle>;
export type StyledRange = z.infer<typeof styledRange>;
export type FontFile = z.infer<typeof fontFile>;
