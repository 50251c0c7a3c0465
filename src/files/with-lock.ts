import { mkdir, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { explainWriteFault } from './explain-write-fault.ts';

const RETRY_MS = 15;
/** A lock is held for a few reads and writes, so one this old was left by a run that was killed. */
const STALE_MS = 20_000;

/** Runs brief work that no other run, in this process or another, may do at the same time. */
export async function withLock<T>(lock: string, work: () => Promise<T>): Promise<T> {
  await mkdir(path.dirname(lock), { recursive: true }).catch((error: unknown) => {
    throw explainWriteFault(error, path.dirname(lock));
  });
  const unlock = (): Promise<void> => rm(lock, { force: true, recursive: true });
  while (!(await tryLock(lock))) {
    const found = await stat(lock).catch(() => undefined);
    if (found && Math.abs(Date.now() - found.mtimeMs) > STALE_MS) await unlock();
    else await setTimeout(RETRY_MS);
  }
  try {
    return await work();
  } finally {
    await unlock();
  }
}

/** Making a folder is atomic, on network drives too. */
async function tryLock(lock: string): Promise<boolean> {
  try {
    await mkdir(lock);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw explainWriteFault(error, path.dirname(lock));
  }
}
