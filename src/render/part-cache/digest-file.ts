import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';

/** Stands for all of a file's bytes, whatever its name and date. */
export async function digestFile(file: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const block of createReadStream(file, { highWaterMark: 2 ** 20 })) hash.update(block);
  return hash.digest('hex');
}
