import { mkdir, mkdtemp, readdir, rm } from 'node:fs/promises';
import { SetupError } from '../../errors.ts';
import { cacheDir } from '../../files/cache-dir.ts';
import { isDamaged, removeEntry } from '../../files/cache-seal.ts';
import { checkRoom } from '../../files/check-room.ts';
import { isDiskFull, unwritableCache } from '../../files/explain-write-fault.ts';
import type { Finding } from './finding.ts';

/** What every job shares. The rest belongs to single recordings, and is checked when it is used. */
const SHARED = ['bundles', 'models'];

/** Checks that the cache can be written, has room and is whole. `fix` removes what is damaged. */
export async function checkCache(fix: boolean): Promise<Finding> {
  try {
    await mkdir(cacheDir(), { recursive: true });
    await checkRoom(cacheDir());
    await rm(await mkdtemp(cacheDir('doctor-')), { recursive: true });
  } catch (error) {
    if (!isDiskFull(error)) throw unwritableCache(cacheDir(), error);
    throw new SetupError(
      `The disk of ${cacheDir()} is full.\nFree some space, or set REELWRIGHT_CACHE to a folder on another disk.`,
    );
  }

  const damaged: string[] = [];
  for (const folder of SHARED) {
    for (const name of await readdir(cacheDir(folder)).catch(() => [])) {
      const entry = cacheDir(folder, name);
      // The files of a download are sealed one by one.
      if (!name.startsWith('.') && name !== 'downloads' && (await isDamaged(entry))) damaged.push(entry);
    }
  }
  if (fix) await Promise.all(damaged.map(removeEntry));
  if (fix || damaged.length === 0) return { status: 'ok', detail: cacheDir() };
  return {
    status: 'warning',
    detail: damaged.map((entry) => `${entry} is damaged.`).join('\n'),
    fix: 'The next job that needs it makes it again. "reelwright doctor --fix" removes it now.',
  };
}
