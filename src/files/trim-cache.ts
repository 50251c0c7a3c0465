import { lstat, readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '../errors.ts';
import { cacheDir } from './cache-dir.ts';
import { removeEntry } from './cache-seal.ts';
import { writeWhole } from './write-whole.ts';

export type CacheEntry = { folder: string; file: string; bytes: number; usedAt: number };

const DEFAULT_LIMIT_MB = 5000;
/** What took a download to get. The limit leaves it out, and only `clearCache` with `downloads` removes it. */
export const DOWNLOAD_FOLDERS = ['models', 'downloads'];
/** Sprites, encoded parts and sound. A render works on copies of these, so they can be dropped at any time. */
export const PARTS_FOLDER = 'parts';
/** The most of the limit that they take, or a batch of renders would push out every transcription. */
const PARTS_SHARE = 0.5;
/** Another run may be reading what was used this recently. */
const IN_USE_MS = 60 * 60_000;
const TRIM_EVERY_MS = 10 * 60_000;

export function cacheLimitBytes(): number {
  const given = process.env.REELWRIGHT_CACHE_LIMIT_MB?.trim();
  const megabytes = given ? Number(given) : DEFAULT_LIMIT_MB;
  if (megabytes >= 0) return megabytes * 2 ** 20;
  throw new InputError(
    `REELWRIGHT_CACHE_LIMIT_MB is "${given}".\nSet it to a number of megabytes, such as 2000.`,
  );
}

/**
 * What the cache holds. It looks only in folders that Reelwright makes, since `REELWRIGHT_CACHE` may name a folder
 * that has other things in it, and leaves out work in progress.
 */
export async function listCache(): Promise<CacheEntry[]> {
  const made = [
    'bundles',
    'probes',
    'proxies',
    'thumbnails',
    'stills',
    'luts',
    'framing',
    'mattes',
    'llm',
    'speech',
    'voices',
    'people',
    'tools',
    'trials',
    'bench',
    PARTS_FOLDER,
  ];
  const entries: CacheEntry[] = [];
  for (const folder of [...made, ...DOWNLOAD_FOLDERS]) {
    for (const name of await readdir(cacheDir(folder)).catch(() => [])) {
      if (name.startsWith('.partial-')) continue;
      const file = cacheDir(folder, name);
      entries.push({ folder, file, ...(await measure(file)) });
    }
  }
  return entries;
}

async function measure(file: string): Promise<Pick<CacheEntry, 'bytes' | 'usedAt'>> {
  const found = await lstat(file).catch(() => null);
  if (!found) return { bytes: 0, usedAt: 0 };
  if (!found.isDirectory()) return { bytes: found.size, usedAt: Math.max(found.atimeMs, found.mtimeMs) };
  // Listing a folder counts as reading it, so what is inside tells when it was last used.
  const names = await readdir(file).catch(() => []);
  const inside = await Promise.all(names.map((name) => measure(path.join(file, name))));
  return inside.reduce(
    (all, each) => ({ bytes: all.bytes + each.bytes, usedAt: Math.max(all.usedAt, each.usedAt) }),
    { bytes: 0, usedAt: found.mtimeMs },
  );
}

/** Drops what was used longest ago until the cache is within its limit. It does so at most every few minutes. */
export async function trimCache(): Promise<void> {
  const limit = cacheLimitBytes();
  const stamp = cacheDir('.trimmed');
  const trimmedAt = (await stat(stamp).catch(() => null))?.mtimeMs ?? 0;
  if (Date.now() - trimmedAt < TRIM_EVERY_MS) return;
  await writeWhole(stamp, '');

  const entries = (await listCache()).filter(({ folder }) => !DOWNLOAD_FOLDERS.includes(folder));
  const parts = await dropOldest(entries.filter(isPart), limit * PARTS_SHARE);
  await dropOldest([...entries.filter((entry) => !isPart(entry)), ...parts], limit);
}

const isPart = ({ folder }: CacheEntry): boolean => folder === PARTS_FOLDER;

/** Returns the entries that are left. */
async function dropOldest(entries: CacheEntry[], limit: number): Promise<CacheEntry[]> {
  let bytes = entries.reduce((sum, entry) => sum + entry.bytes, 0);
  const left: CacheEntry[] = [];
  for (const entry of entries.sort((a, b) => a.usedAt - b.usedAt)) {
    if (bytes <= limit || (!isPart(entry) && Date.now() - entry.usedAt < IN_USE_MS)) {
      left.push(entry);
      continue;
    }
    await removeEntry(entry.file);
    bytes -= entry.bytes;
  }
  return left;
}

/** Returns the bytes that were freed. */
export async function clearCache({ downloads = false }: { downloads?: boolean }): Promise<number> {
  const entries = (await listCache()).filter(({ folder }) => downloads || !DOWNLOAD_FOLDERS.includes(folder));
  for (const entry of entries) await removeEntry(entry.file);
  return entries.reduce((sum, { bytes }) => sum + bytes, 0);
}
