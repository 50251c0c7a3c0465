import { constants, existsSync } from 'node:fs';
import { copyFile, mkdir, utimes } from 'node:fs/promises';
import path from 'node:path';
import { cacheDir } from '../../files/cache-dir.ts';
import { discardIfDamaged, removeEntry, writeSealed } from '../../files/cache-seal.ts';
import { fingerprint } from '../../files/fingerprint.ts';
import { prepareFolder } from '../../files/prepare-folder.ts';
import { PARTS_FOLDER } from '../../files/trim-cache.ts';
import { rendererFingerprint } from '../renderer-fingerprint.ts';

type Step = {
  /** All that the files depend on, besides the renderer's own code. */
  inputs: () => Promise<unknown>;
  files: string[];
  /** Makes them even if the cache has them. */
  force?: boolean;
  /** Writes the files. Returns whether they came out without a fault, and so may be kept. */
  make: () => Promise<boolean>;
};

/**
 * Copies a step's files out of the cache, or makes them and keeps copies. The caller owns its files either way, so
 * the cache may drop an entry at any moment, and a cache that cannot be read or written only costs time.
 */
export async function reuseOrMake({ inputs, files, force, make }: Step): Promise<void> {
  if (process.env.REELWRIGHT_KEEP_PARTS === '0') return void (await make());
  const keyNow = async (): Promise<string> => fingerprint(rendererFingerprint(), await inputs());
  const key = await keyNow();
  const entry = cacheDir(PARTS_FOLDER, key);
  if (!force && (await restore(entry, files).catch(() => false))) return;
  const isSound = await make();
  // A recording that was replaced meanwhile may have given some of the frames.
  if (isSound && key === (await keyNow())) await keep(entry, files).catch(() => {});
}

async function restore(entry: string, files: string[]): Promise<boolean> {
  await discardIfDamaged(entry);
  if (!existsSync(entry)) return false;
  for (const [index, file] of files.entries()) await copy(path.join(entry, String(index)), file);
  // The cache drops what was used longest ago.
  await utimes(entry, new Date(), new Date()).catch(() => {});
  return true;
}

async function keep(entry: string, files: string[]): Promise<void> {
  await prepareFolder(path.dirname(entry));
  await removeEntry(entry);
  await writeSealed(entry, async (folder) => {
    await mkdir(folder);
    for (const [index, file] of files.entries()) await copy(file, path.join(folder, String(index)));
  });
}

const copy = (from: string, to: string): Promise<void> => copyFile(from, to, constants.COPYFILE_FICLONE);
