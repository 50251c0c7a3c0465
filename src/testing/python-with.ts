import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cacheDir } from '../files/cache-dir.ts';
import { fingerprint } from '../files/fingerprint.ts';

const run = (command: string, ...args: string[]) => execFileSync(command, args, { stdio: 'pipe' });

/** Installs Python packages into an environment of their own in the cache. Returns the path of its programs. */
export function pythonWith(...requirements: string[]) {
  const folder = cacheDir('test-python', fingerprint(requirements).slice(0, 12));
  const program = (name: string) => path.join(folder, process.platform === 'win32' ? 'Scripts' : 'bin', name);
  const done = path.join(folder, 'installed');
  if (!existsSync(done)) {
    // Debian's Python leaves out what venv needs.
    if (spawnSync('python3', ['-c', 'import ensurepip']).status !== 0 && process.getuid?.() === 0) {
      run('apt-get', 'update');
      run('apt-get', 'install', '-y', '--no-install-recommends', 'python3-venv');
    }
    run('python3', '-m', 'venv', '--clear', folder);
    run(program('python'), '-m', 'pip', 'install', '--no-compile', ...requirements);
    writeFileSync(done, '');
  }
  return program;
}
