import { z } from 'zod';

export const styleOptionsSchema = z.object({
  /** A template's name, a template file, or a JSON or YAML preset. "pop" by default, or the brand kit's. */
  template: z.string().min(1).optional(),
  /** A brand kit's JSON or YAML file. */
  brand: z.string().min(1).optional(),
  /** Words and phrases to mask: an array, text with commas, or a file with one on each line. */
  censor: z.union([z.string(), z.array(z.string().max(200)).max(5000)]).optional(),
  /** Also replaces the sound of masked words with a tone. */
  bleep: z.boolean().optional(),
  /** "keep" draws the captions as an ASS transcript's own styles say. "replace" by default. */
  assStyles: z.enum(['keep', 'replace']).optional(),
});

export type StyleOptions = z.input<typeof styleOptionsSchema>;
