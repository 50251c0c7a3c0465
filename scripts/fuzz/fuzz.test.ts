import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/files/package-root.ts';

const RUNS = 2000;

test('a damaged transcript or plan is read or refused by name, within caps on time and memory', () => {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [
      '--max-old-space-size=256',
      '--import',
      'tsx',
      'scripts/fuzz/main.ts',
      '--runs',
      String(RUNS),
      '--cap',
      '30',
    ],
    { cwd: PACKAGE_ROOT, encoding: 'utf8' },
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  // Damage that every input survived, or none, would test little.
  const { read, refused } = JSON.parse(stdout);
  expect(Math.min(read, refused)).toBeGreaterThan(RUNS / 10);
});
