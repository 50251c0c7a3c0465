import type { z } from 'zod';
import { fieldPath, validate } from '../../src/clip/schema/validate.ts';
import { messageOf } from '../../src/errors.ts';
import type { Options } from './differing.ts';

/** Those of the changes that the schema takes on top of `good`, and why it refuses the others. */
export function acceptOptions(
  schema: z.ZodType,
  good: Options,
  changes: Options,
): { accepted: Options; refusals: string[] } {
  // Together first, since a template may have a rule between two options.
  if (schema.safeParse({ ...good, ...changes }).success) return { accepted: changes, refusals: [] };
  const accepted: Options = {};
  const refusals: string[] = [];
  for (const [name, value] of Object.entries(changes)) {
    try {
      validate(schema, { ...good, ...accepted, [name]: value }, fieldPath);
      accepted[name] = value;
    } catch (error) {
      refusals.push(messageOf(error));
    }
  }
  return { accepted, refusals };
}
