import type { z } from 'zod';
import { validate } from '../../clip/schema/validate.ts';

/** Checks options that came from the command line, and names a bad one by its flag. */
export function validateFlags<Schema extends z.ZodType>(schema: Schema, flags: unknown): z.output<Schema> {
  return validate(
    schema,
    flags,
    ([option]) => `--${String(option).replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`,
  );
}
