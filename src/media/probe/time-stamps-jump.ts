import { readFile } from 'node:fs/promises';
import { cacheDir } from '../../files/cache-dir.ts';
import { fileFingerprint } from '../../files/fingerprint.ts';
import { writeWhole } from '../../files/write-whole.ts';
import { readEnds } from './read-ends.ts';

/** Whether a file's time stamps restart or leap. That takes a read of all of it, so the answer is kept on disk. */
export async function timeStampsJump(file: string, signal?: AbortSignal): Promise<boolean> {
  const note = cacheDir('proxies', `${await fileFingerprint(file)}.jumps`);
  const known = await readFile(note, 'utf8').catch(() => '');
  if (known === 'true' || known === 'false') return known === 'true';
  const { restarts, leaps } = await readEnds(file, NaN, signal);
  // A cache that cannot be written only costs time.
  await writeWhole(note, String(restarts || leaps)).catch(() => {});
  return restarts || leaps;
}
