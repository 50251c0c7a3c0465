import { planSchema, type Plan } from '../clip/schema/plan-schema.ts';
import { fieldPath, validate } from '../clip/schema/validate.ts';
import { InputError } from '../errors.ts';
import { parseJson } from '../files/parse-json.ts';
import { readText } from '../files/read-text.ts';
import type { JobOptions } from '../job.ts';

/** A plan with every word of a 24-hour recording is about 25 MB. */
export const MAX_PLAN_BYTES = 128 * 2 ** 20;

/**
 * Reads and checks a plan file. Its paths are left as written, relative to its folder.
 *
 * @example
 * const plan = await readPlan('out/plan.json');
 */
export async function readPlan(
  file: string,
  { onWarning }: Pick<JobOptions, 'onWarning'> = {},
): Promise<Plan> {
  return parsePlan(
    parseJson(await readText(file, { kind: 'plan', maxBytes: MAX_PLAN_BYTES, onWarning }), file),
    file,
  );
}

/** `name` is what errors call the plan. */
export function parsePlan(value: unknown, name: string): Plan {
  const version = (value as { version?: unknown } | null)?.version;
  if (typeof version === 'number' && version > 1) {
    throw new InputError(
      `${name}: version is ${version}, but this Reelwright reads plans of version 1.\nUpdate Reelwright.`,
    );
  }
  return validate(planSchema, value, (path) => `${name}: ${fieldPath(path) || 'the plan'}`);
}
