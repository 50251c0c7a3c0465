import { existsSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../errors.ts';

/** How Windows and network shares refuse a rename while a player, indexer or virus scanner has either file open. */
const IN_USE = ['EPERM', 'EBUSY', 'EACCES'];
/** A scanner lets go within seconds. A player does not, so there is no use in waiting longer. */
const WAITS_MS = [20, 50, 100, 250, 500, 1000, 2000, 3000];

/** The new file is whole, but could not take its name. The message says where it is. */
export class FileInUse extends InputError {}

/** Renames a finished file over another. If that stays in use, the new one is kept beside it. */
export async function replaceFile(finished: string, file: string): Promise<void> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await rename(finished, file);
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (!IN_USE.includes(code)) throw error;
      if (attempt < WAITS_MS.length) {
        await sleep(WAITS_MS[attempt]);
        continue;
      }
      throw new FileInUse(
        `${file} cannot be replaced (${code}): another program may have it open.\nThe new file is ${await keepBeside(finished, file)}. Close that program, and rename it or run again.`,
        { cause: error, retryable: true },
      );
    }
  }
}

/** A later run clears temporary names, so it gets one of its own if it can be renamed at all. */
async function keepBeside(finished: string, file: string): Promise<string> {
  const { dir, name, ext } = path.parse(file);
  for (let count = 1; ; count++) {
    const kept = path.join(dir, `${name}.new${count > 1 ? count : ''}${ext}`);
    if (existsSync(kept)) continue;
    return rename(finished, kept).then(
      () => kept,
      () => finished,
    );
  }
}
