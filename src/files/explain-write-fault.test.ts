import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, readdirSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { ffmpeg } from '../media/ffmpeg.ts';
import { scratch } from '../testing/scratch.ts';
import { withWorkFolder } from './with-work-folder.ts';
import { writeWhole } from './write-whole.ts';

const at = scratch();
const FULL = '/dev/full';

test.runIf(existsSync(FULL)).each([
  ['Node', () => writeFile(FULL, 'text')],
  ['ffmpeg', () => ffmpeg(['-f', 'lavfi', '-i', 'sine=d=0.1', '-f', 'wav', FULL])],
])('a full disk that %s meets is named by the result, or by the cache', async (_who, write) => {
  await expect(withWorkFolder(() => writeWhole(at('clip.mp4'), write))).rejects.toMatchObject({
    code: 'disk_full',
    retryable: true,
    message: expect.stringContaining(`${at('clip.mp4')} cannot be written: its disk is full`),
  });
  expect(readdirSync(at())).toEqual([]);
  await expect(withWorkFolder<unknown>(write)).rejects.toThrow('set REELWRIGHT_CACHE');
});

test.runIf(existsSync(FULL))('output that is sent to a full disk fails the command, with no stack', () => {
  const full = openSync(FULL, 'w');
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', 'tsx', 'src/cli/main.ts', '--version'],
    {
      stdio: ['ignore', full, 'pipe'],
      encoding: 'utf8',
    },
  );
  closeSync(full);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^Standard output .* is full\.\n.*\n$/)]);
});
