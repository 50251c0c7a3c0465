import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** The environment of a machine with nothing on its PATH, an empty cache and downloads turned off. */
export function bareMachine(parent: string) {
  const root = mkdtempSync(path.join(parent, 'machine-'));
  const env = {
    PATH: ['first', 'second'].map((folder) => path.join(root, folder)).join(path.delimiter),
    REELWRIGHT_CACHE: path.join(root, 'cache'),
    REELWRIGHT_NO_DOWNLOAD: '1',
    REELWRIGHT_FFMPEG: '',
    REELWRIGHT_FFPROBE: '',
    REELWRIGHT_BROWSER: '',
  };
  /** Writes a shell script. Those under first/ and second/ are on PATH. */
  const addProgram = (name: string, script: string) => {
    const file = path.join(root, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    return file;
  };
  return { root, env, addProgram };
}

/** The body of a script that stands for a real program. */
export const handOverTo = (program: string) => `exec '${program}' "$@"`;
