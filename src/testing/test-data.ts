import { existsSync } from 'node:fs';
import path from 'node:path';
import { describe } from 'vitest';

const root = process.env.REELWRIGHT_TEST_DATA;
const present = Boolean(root && existsSync(root));

export const testData = (...parts: string[]) => path.resolve(root ?? '', ...parts);

/** A suite on the real recordings and transcripts. Its body does not run where they are absent. */
export function describeWithData(name: string, body: () => void) {
  if (present) return describe(name, body);
  console.warn(`Skipping "${name}": set REELWRIGHT_TEST_DATA to the folder of test data.`);
  return describe(name, (test) => test.skip('needs REELWRIGHT_TEST_DATA'));
}
