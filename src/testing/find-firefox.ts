import { runProcess } from '../media/run-process.ts';
import { findExecutables } from '../media/tools/find-executables.ts';
import { isRoot } from '../media/tools/install-command.ts';

const NAMES = ['firefox-esr', 'firefox'];

/** The system's Firefox, installed first where that is allowed. Undefined if there is none to be had. */
export async function findFirefox(): Promise<string | undefined> {
  if (findExecutables(NAMES).length === 0 && isRoot()) {
    const install = [
      'install',
      '-y',
      '--no-install-recommends',
      '-o',
      'DPkg::Lock::Timeout=120',
      'firefox-esr',
    ];
    for (const args of [['update'], install]) await runProcess('apt-get', args).catch(() => {});
  }
  return findExecutables(NAMES)[0];
}
