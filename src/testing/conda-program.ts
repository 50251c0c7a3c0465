import { existsSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { messageOf } from '../errors.ts';
import { cacheDir } from '../files/cache-dir.ts';
import { fingerprint } from '../files/fingerprint.ts';
import { runProcess } from '../media/run-process.ts';

const INSTALL_TIMEOUT_MS = 120_000;

/** Installs a conda-forge package into the cache. Returns the path of one of its programs, or why there is none. */
export async function condaProgram(
  spec: string,
  name: string,
): Promise<{ program?: string; fault?: string }> {
  const folder = cacheDir('test-conda', fingerprint(spec).slice(0, 12));
  const done = path.join(folder, 'installed');
  if (!existsSync(done)) {
    rmSync(folder, { recursive: true, force: true });
    const args = ['create', '-q', '-y', '-p', folder, '--override-channels', '-c', 'conda-forge', spec];
    try {
      await runProcess('micromamba', args, { signal: AbortSignal.timeout(INSTALL_TIMEOUT_MS) });
    } catch (error) {
      return { fault: `micromamba could not install ${spec} from conda-forge: ${messageOf(error)}` };
    }
    writeFileSync(done, '');
  }
  const program = path.join(folder, 'bin', name);
  return existsSync(program) ? { program } : { fault: `conda-forge's ${spec} has no bin/${name} here` };
}
