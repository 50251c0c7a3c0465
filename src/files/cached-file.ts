import { existsSync } from 'node:fs';
import { stat, utimes } from 'node:fs/promises';
import path from 'node:path';
import { cacheDir } from './cache-dir.ts';
import { discardIfDamaged, writeSealed } from './cache-seal.ts';
import { prepareFolder } from './prepare-folder.ts';

/** A file or folder in the cache, which `make` writes if it is missing or damaged. Runs may do this at once. */
export async function cachedFile(parts: string[], make: (file: string) => Promise<unknown>): Promise<string> {
  const file = cacheDir(...parts);
  await discardIfDamaged(file);
  if (existsSync(file)) {
    // The cache drops what was used longest ago, and many systems do not record that themselves.
    const now = new Date();
    const found = await stat(file);
    // A file's own date is part of its fingerprint.
    await utimes(file, now, found.isDirectory() ? now : found.mtimeMs / 1000).catch(() => {});
    return file;
  }
  await prepareFolder(path.dirname(file));
  try {
    await writeSealed(file, make);
  } catch (error) {
    if (!existsSync(file)) throw error;
  }
  return file;
}
