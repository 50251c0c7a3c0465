import { readFile } from 'node:fs/promises';
import { cacheDir } from '../files/cache-dir.ts';
import { fingerprint } from '../files/fingerprint.ts';
import { writeWhole } from '../files/write-whole.ts';

/** Raise this when a change to the code makes cached results wrong. */
const VERSION = 5;

const fileOf = (key: unknown[]): string => cacheDir('speech', `${fingerprint(VERSION, key)}.json`);

/** The JSON result of `work`, from the cache if it was done before. This is what lets a stopped job resume. */
export async function cachedResult<T>(key: unknown[], work: () => Promise<T>): Promise<T> {
  const known = await recallResult<T>(key);
  if (known !== undefined) return known;
  const result = await work();
  // A cache that cannot be written only costs time on the next run.
  await writeWhole(fileOf(key), JSON.stringify(result)).catch(() => {});
  return result;
}

/** What `cachedResult` has kept under this key, if anything. */
export const recallResult = <T>(key: unknown[]): Promise<T | undefined> =>
  readFile(fileOf(key), 'utf8')
    .then((text): T => JSON.parse(text))
    .catch(() => undefined);
