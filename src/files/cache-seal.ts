// A seal lists the digests that a cache entry had when it was made. An entry that matches none has been damaged.
import { createHash, type Hash } from 'node:crypto';
import { closeSync, existsSync, lstatSync, openSync, readdirSync, readSync } from 'node:fs';
import { appendFile, mkdir, readFile, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { cacheDir } from './cache-dir.ts';
import { fingerprint } from './fingerprint.ts';
import { temporaryName, writeWhole } from './write-whole.ts';

/** Up to 16 MB of a file is read: all of a script or a font, and evenly spaced blocks of a model or a proxy. */
const BLOCKS = { bytes: 2 ** 16, most: 256 };

const sealOf = (entry: string): string => cacheDir('seals', fingerprint(path.relative(cacheDir(), entry)));

/** `writeWhole` for a file or folder in the cache. Runs that make it at once each add their own digest. */
export const writeSealed = (entry: string, make: (temporary: string) => Promise<unknown>): Promise<void> =>
  writeWhole(entry, async (temporary) => {
    await make(temporary);
    await addToSeal(entry, digestOf(temporary));
  });

export async function isDamaged(entry: string): Promise<boolean> {
  if (!existsSync(entry)) return false;
  let digest: string;
  try {
    digest = digestOf(entry);
  } catch {
    return true;
  }
  const seal = await readFile(sealOf(entry), 'utf8').catch(() => undefined);
  if (seal !== undefined) return !seal.includes(digest);
  // An entry from version 0.1.0 has no seal, and may be a large download, so it is sealed as it is found.
  await addToSeal(entry, digest).catch(() => {});
  return false;
}

/** Removes a damaged entry, so that whoever needs it makes it again. */
export async function discardIfDamaged(entry: string): Promise<void> {
  if (await isDamaged(entry)) await removeEntry(entry);
}

/** Under a temporary name first, so that no run finds half of a folder. */
export async function removeEntry(entry: string): Promise<void> {
  const doomed = temporaryName(entry);
  await rename(entry, doomed).catch(() => {});
  if (!existsSync(entry)) await rm(sealOf(entry), { force: true });
  await rm(doomed, { recursive: true, force: true });
}

async function addToSeal(entry: string, digest: string): Promise<void> {
  await mkdir(cacheDir('seals'), { recursive: true });
  await appendFile(sealOf(entry), `${digest}\n`);
}

/** Synchronous, which is several times as fast for a bundle's hundreds of small files. */
function digestOf(entry: string): string {
  const hash = createHash('sha1');
  addTo(hash, entry, Buffer.alloc(BLOCKS.bytes));
  return hash.digest('hex');
}

function addTo(hash: Hash, file: string, block: Buffer): void {
  const stats = lstatSync(file);
  if (stats.isDirectory()) {
    // A file manager leaves hidden files in folders that it shows.
    const names = readdirSync(file).filter((name) => !name.startsWith('.'));
    for (const name of names.sort()) addTo(hash.update(`${name}/`), path.join(file, name), block);
  }
  if (!stats.isFile()) return;
  hash.update(`${stats.size}:`);
  const handle = openSync(file, 'r');
  try {
    const step = Math.max(BLOCKS.bytes, Math.ceil(stats.size / BLOCKS.most));
    for (let end = stats.size; end > 0; end -= step) {
      const length = Math.min(end, BLOCKS.bytes);
      hash.update(block.subarray(0, readSync(handle, block, 0, length, end - length)));
    }
  } finally {
    closeSync(handle);
  }
}
