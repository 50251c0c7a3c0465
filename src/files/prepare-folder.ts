import { access, constants, mkdir, readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '../errors.ts';
import { diskFull, isDiskFull, isInCache, unwritableCache } from './explain-write-fault.ts';

/** Makes sure that results can be written to a folder, and clears what killed runs left half-written in it. */
export async function prepareFolder(folder: string): Promise<void> {
  try {
    await mkdir(folder, { recursive: true });
    await access(folder, constants.W_OK);
  } catch (error) {
    if (isDiskFull(error)) throw diskFull(folder, error);
    if (isInCache(folder)) throw unwritableCache(folder, error);
    const { code } = error as NodeJS.ErrnoException;
    const cause =
      code === 'EEXIST' || code === 'ENOTDIR' ? 'is a file, not a folder' : `cannot be written to (${code})`;
    throw new InputError(`${folder} ${cause}.\nChoose another folder for the results.`);
  }
  for (const name of await readdir(folder)) {
    const pid = Number(/^\.partial-(\d+)-[0-9a-f]{8}/.exec(name)?.[1]);
    if (pid && !isRunning(pid)) await rm(path.join(folder, name), { recursive: true, force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
