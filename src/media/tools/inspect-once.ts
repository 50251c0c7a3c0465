import { readFile, writeFile } from 'node:fs/promises';
import { cacheDir } from '../../files/cache-dir.ts';
import { fileFingerprint, fingerprint } from '../../files/fingerprint.ts';
import { VERSION } from '../../files/package-root.ts';
import { discardIfDamaged, writeSealed } from '../../files/cache-seal.ts';
import { runProcess } from '../run-process.ts';

/** Long enough for a first start under a virus scanner. */
const TIMEOUT_MS = 60_000;

/** What a program prints about itself. It is kept on disk until the file changes, so a usual run starts nothing. */
export async function inspectOnce(program: string, args: string[]): Promise<string> {
  const file = cacheDir('tools', `${fingerprint(VERSION, await fileFingerprint(program), args)}.txt`);
  await discardIfDamaged(file);
  const known = await readFile(file, 'utf8').catch(() => '');
  if (known) return known;
  const { stdout } = await runProcess(program, args, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  // A cache that cannot be written only costs time.
  await writeSealed(file, (temporary) => writeFile(temporary, stdout)).catch(() => {});
  return stdout.toString();
}
