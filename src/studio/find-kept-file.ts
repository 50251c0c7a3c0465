import { existsSync } from 'node:fs';
import path from 'node:path';
import { readSettings } from '../style/read-settings.ts';
import { isFileLook, resolveLook } from './look-name.ts';

const SUFFIX = '.preset.json';

/**
 * The preset that holds the changes to a resolved look, or that will: `label.preset.json` beside `label.tsx`, and in
 * `home` for a template of the library. A file of that name that extends something else is passed over.
 */
export async function findKeptFile(look: string, home: string): Promise<string> {
  if (look.toLowerCase().endsWith(SUFFIX)) return look;
  const stem = isFileLook(look) ? look.replace(/\.\w+$/, '') : path.resolve(home, look);
  for (let number = 1; ; number++) {
    const file = `${stem}${number > 1 ? `.${number}` : ''}${SUFFIX}`;
    if (!existsSync(file)) return file;
    const { extends: base } = await readSettings(file, 'preset');
    if (typeof base === 'string' && resolveLook(path.dirname(file), base) === look) return file;
  }
}
