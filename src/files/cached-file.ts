import { existsSync } from 'node:fs';
import { lutimes, stat } from 'node:fs/promises';
import { cacheDir } from './cache-dir.ts';
import { writeWhole } from './write-whole.ts';

/** A file or folder in the cache, which `make` writes if it is not there. Runs may do this at the same time. */
export async function cachedFile(parts: string[], make: (file: string) => Promise<unknown>): Promise<string> {
  const file = cacheDir(...parts);
  if (existsSync(file)) {
    // The cache drops what was used longest ago, and many systems do not record that themselves.
    await lutimes(file, new Date(), (await stat(file)).mtimeMs / 1000).catch(() => {});
    return file;
  }
  try {
    await writeWhole(file, make);
  } catch (error) {
    if (!existsSync(file)) throw error;
  }
  return file;
}
