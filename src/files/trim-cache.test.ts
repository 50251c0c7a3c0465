import { existsSync, mkdirSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { runCli } from '../testing/run-cli.ts';
import { scratch } from '../testing/scratch.ts';
import { cacheDir } from './cache-dir.ts';
import { cachedFile } from './cached-file.ts';
import { fileFingerprint } from './fingerprint.ts';
import { trimCache } from './trim-cache.ts';

const at = scratch();
let count = 0;
beforeEach(() => void vi.stubEnv('REELWRIGHT_CACHE', at(`cache${count++}`)));
afterEach(() => void vi.unstubAllEnvs());

function put(name, daysAgo) {
  const file = cacheDir(name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, Buffer.alloc(2 ** 20));
  const then = new Date(Date.now() - daysAgo * 86_400_000);
  utimesSync(file, then, then);
  return file;
}

it('drops what was used longest ago, and never a model or what is in use', async () => {
  vi.stubEnv('REELWRIGHT_CACHE_LIMIT_MB', '3');
  const model = put('models/base', 90);
  const before = await fileFingerprint(put('proxies/reused', 30));
  for (const days of [20, 10, 5, 0]) put(`proxies/${days}`, days);
  expect(await fileFingerprint(await cachedFile(['proxies', 'reused'], expect.unreachable))).toBe(before);
  await trimCache();
  expect(readdirSync(cacheDir('proxies'))).toEqual(['0', '5', 'reused']);
  expect(existsSync(model)).toBe(true);
});

it('holds parts to half of the limit, however new they are, so that they push out nothing else', async () => {
  vi.stubEnv('REELWRIGHT_CACHE_LIMIT_MB', '4');
  const transcription = put('speech/old', 30);
  for (const age of [4, 3, 2, 1]) put(`parts/${age}`, age / 1000);
  await trimCache();
  expect(readdirSync(cacheDir('parts'))).toEqual(['1', '2']);
  expect(existsSync(transcription)).toBe(true);
});

it('lets two runs make the same folder at once', async () => {
  const make = (text) =>
    cachedFile(['bundles', 'same'], (folder) => (mkdirSync(folder), writeFile(`${folder}/${text}`, text)));
  const [first, second] = await Promise.all([make('a'), make('b')]);
  expect(first).toBe(second);
  expect([readdirSync(first).length, readdirSync(cacheDir('bundles'))]).toEqual([1, ['same']]);
});

it('is cleared by a command, which leaves downloads and files that are not its own', async () => {
  const files = ['proxies/a', 'trials/a.json', 'models/base', 'holiday/photo.jpg'].map((name) =>
    put(name, 0),
  );
  expect(await runCli(['cache', 'clear'])).toMatchObject({ status: 0, stdout: 'Freed 2 MB.\n' });
  expect(files.map(existsSync)).toEqual([false, false, true, true]);
});
