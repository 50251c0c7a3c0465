import { createHash, randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { buffer, text } from 'node:stream/consumers';
import { afterAll, expect, test, vi } from 'vitest';
import { scratch } from '../../testing/scratch.ts';
import { until } from '../../testing/service/api-client.ts';
import { startS3 } from '../../testing/service/start-s3.ts';
import { Unavailable } from '../faults.ts';
import { uploadKey, type Upload } from '../uploads/upload.ts';
import { createSourceCache } from '../worker/create-source-cache.ts';
import { openFolderStorage } from './open-folder-storage.ts';
import { openS3Storage, PART_BYTES } from './open-s3-storage.ts';

const at = scratch();
const s3 = await startS3(at('s3'));
afterAll(s3.kill);
await mkdir(at('folder/staging'), { recursive: true });
await writeFile(at('small'), '0123456789');
const bucket = openS3Storage(s3.location, s3.env);
const hash = (data: Buffer) => createHash('sha1').update(data).digest('hex');

test.each([
  ['a folder', openFolderStorage(at('folder'))],
  ['a bucket', bucket],
])(
  '%s keeps files of any size and name, and removes only the folder it is told to',
  async (_name, storage) => {
    const large = randomBytes(2 * PART_BYTES + 7);
    await writeFile(at('large'), large);
    await storage.put('jobs/a/large', at('large'));
    expect(hash(await buffer(await storage.read('jobs/a/large')))).toBe(hash(large));

    const odd = "é & 100% (a+b) #1's.mp4";
    for (const key of [`jobs/a/${odd}`, 'jobs/ab/kept']) await storage.put(key, at('small'));
    expect(await text(await storage.read(`jobs/a/${odd}`, { range: { start: 2, end: 4 } }))).toBe('234');
    await storage.remove('jobs/a');
    await expect(storage.read(`jobs/a/${odd}`)).rejects.toThrow(Unavailable);
    expect(await text(await storage.read('jobs/ab/kept'))).toBe('0123456789');
  },
);

test('a shared folder that is not mounted is an outage, and is not made anew', async () => {
  await expect(openFolderStorage(at('absent')).put('jobs/a/b', at('small'))).rejects.toThrow(Unavailable);
  expect(existsSync(at('absent'))).toBe(false);
});

test('a worker fetches a source once, and makes room only from those not in use', async () => {
  const [a, b, c] = ['a', 'b', 'c'].map((id) => ({ id, name: 'talk.mp4', bytes: 10 }) as Upload);
  for (const upload of [a!, b!, c!]) await bucket.put(uploadKey(upload), at('small'));
  const read = vi.spyOn(bucket, 'read');
  const cache = createSourceCache(at('cache'), 15);
  const [kept, ended] = [new AbortController(), new AbortController()];
  const borrow = (upload: Upload, loan: AbortController) => cache.borrow(bucket, upload, loan.signal);

  const [inUse, same, idle] = await Promise.all([borrow(a!, kept), borrow(a!, ended), borrow(b!, ended)]);
  expect([same, read.mock.calls.length]).toEqual([inUse, 2]);
  ended.abort();
  await borrow(c!, kept);
  await until(() => !existsSync(idle));
  expect(await readFile(inUse, 'utf8')).toBe('0123456789');
});
