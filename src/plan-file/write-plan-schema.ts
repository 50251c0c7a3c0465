import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { formatJsonSchema } from '../clip/schema/format-json-schema.ts';
import { planSchema } from '../clip/schema/plan-schema.ts';
import { writeWhole } from '../files/write-whole.ts';

const NAME = './.reelwright/plan.schema.json';

let text: string | undefined;

/** Puts the JSON Schema of plans where an editor finds it offline. Returns the `$schema` of a plan in `folder`. */
export async function writePlanSchema(folder: string): Promise<string> {
  const file = path.join(folder, NAME);
  text ??= formatJsonSchema(planSchema, 'Reelwright plan');
  if ((await readFile(file, 'utf8').catch(() => '')) !== text) await writeWhole(file, text);
  return NAME;
}
