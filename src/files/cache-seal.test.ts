import { mkdir, readFile, rm, stat, truncate, utimes, writeFile } from 'node:fs/promises';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { checkCache } from '../media/tools/doctor-cache.ts';
import { scratch } from '../testing/scratch.ts';
import { cachedFile } from './cached-file.ts';
import { withWorkFolder } from './with-work-folder.ts';

const at = scratch();
let count = 0;
beforeEach(() => void vi.stubEnv('REELWRIGHT_CACHE', at(`cache${count++}`)));
afterEach(() => void vi.unstubAllEnvs());

async function makeBundle(folder: string) {
  await mkdir(`${folder}/fonts`, { recursive: true });
  await writeFile(`${folder}/fonts/a`, 'the whole font');
}

async function overwriteInPlace(file: string) {
  const { atime, mtime } = await stat(file);
  await writeFile(file, 'the wh\0\0\0 font');
  await utimes(file, atime, mtime);
}

test.each([
  ['cut short', (file: string) => truncate(file, 3)],
  ['missing', (file: string) => rm(file)],
  ['overwritten, with its size and date kept', overwriteInPlace],
])('an entry with a file that is %s is reported, and made again once', async (_how, damage) => {
  const make = vi.fn(makeBundle);
  const folder = await cachedFile(['bundles', 'b'], make);
  await damage(`${folder}/fonts/a`);
  expect(await checkCache(false)).toMatchObject({ status: 'warning', detail: `${folder} is damaged.` });
  for (let use = 0; use < 2; use++) await cachedFile(['bundles', 'b'], make);
  expect([await readFile(`${folder}/fonts/a`, 'utf8'), make.mock.calls.length]).toEqual([
    'the whole font',
    2,
  ]);
  expect((await checkCache(false)).status).toBe('ok');
});

test('a cache that cannot be written is named as the cause', async () => {
  await writeFile(at('file'), '');
  vi.stubEnv('REELWRIGHT_CACHE', at('file', 'cache'));
  const blamed = { code: 'setup', message: expect.stringContaining('Set REELWRIGHT_CACHE') };
  await expect(cachedFile(['bundles', 'b'], makeBundle)).rejects.toMatchObject(blamed);
  await expect(withWorkFolder(makeBundle)).rejects.toMatchObject(blamed);
});
