import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll } from 'vitest';

/** A folder for one test file, removed after it. Call it at the top level; it returns a path joiner. */
export function scratch() {
  const folder = mkdtempSync(path.join(tmpdir(), 'reelwright-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (...parts: string[]) => path.join(folder, ...parts);
}
