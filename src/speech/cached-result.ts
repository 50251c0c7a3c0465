import { readFile } from 'node:fs/promises';
import { cacheDir } from '../files/cache-dir.ts';
import { fingerprint } from '../files/fingerprint.ts';
import { writeWhole } from '../files/write-whole.ts';

/** Raise this when a change to the code makes cached results wrong. */
const VERSION = 5;

/** The JSON result of `work`, from the cache if it was done before. This is what lets a stopped job resume. */
export async function cachedResult<T>(key: unknown[], work: () => Promise<T>): Promise<T> {
  const file = cacheDir('speech', `${fingerprint(VERSION, key)}.json`);
  try {
    return JSON.parse(await readFile(file, 'utf8'));
  } catch {
    const result = await work();
    // A cache that cannot be written only costs time on the next run.
    await writeWhole(file, JSON.stringify(result)).catch(() => {});
    return result;
  }
}
