import { randomBytes } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';

/**
 * Makes a file appear under its name only once it is complete. `content` is the data, or a function that
 * writes to the temporary path it is given, which has the same extension.
 */
export async function writeWhole(
  file: string,
  content: string | Uint8Array | ((temporary: string) => Promise<unknown>),
): Promise<void> {
  const folder = path.dirname(path.resolve(file));
  await mkdir(folder, { recursive: true });
  const temporary = path.join(
    folder,
    `.partial-${process.pid}-${randomBytes(4).toString('hex')}${path.extname(file)}`,
  );
  try {
    await (typeof content === 'function' ? content(temporary) : writeFile(temporary, content));
    await rename(temporary, file);
  } finally {
    await rm(temporary, { force: true, recursive: true });
  }
}
