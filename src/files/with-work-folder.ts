import { mkdir, rm } from 'node:fs/promises';
import { cacheDir } from './cache-dir.ts';
import { prepareFolder } from './prepare-folder.ts';
import { temporaryName } from './write-whole.ts';
import { explainWriteFault } from './explain-write-fault.ts';

/** Lends an empty folder. It is in the cache, since the system's temporary folder is often held in memory. */
export async function withWorkFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  await prepareFolder(cacheDir('work'));
  const folder = temporaryName(cacheDir('work', 'folder'));
  try {
    await mkdir(folder);
    return await work(folder);
  } catch (error) {
    throw explainWriteFault(error, cacheDir('work'));
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
