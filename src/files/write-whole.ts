import { randomBytes } from 'node:crypto';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { explainWriteFault } from './explain-write-fault.ts';
import { FileInUse, replaceFile } from './replace-file.ts';

/**
 * Makes a file appear under its name only once it is complete. `content` is the data, or a function that
 * writes to the temporary path it is given, which has the same extension.
 */
export async function writeWhole(
  file: string,
  content: string | Uint8Array | ((temporary: string) => Promise<unknown>),
): Promise<void> {
  const temporary = temporaryName(file);
  try {
    await mkdir(path.dirname(temporary), { recursive: true });
    await (typeof content === 'function' ? content(temporary) : writeFile(temporary, content));
    await replaceFile(temporary, file);
  } catch (error) {
    if (error instanceof FileInUse) throw error;
    await rm(temporary, { force: true, recursive: true }).catch(() => {});
    throw explainWriteFault(error, file);
  }
}

/** A name beside a file that `prepareFolder` clears once this process is gone. */
export function temporaryName(file: string): string {
  const name = `.partial-${process.pid}-${randomBytes(4).toString('hex')}${path.extname(file)}`;
  return path.join(path.dirname(path.resolve(file)), name);
}
