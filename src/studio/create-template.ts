import { existsSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../errors.ts';
import { prepareFolder } from '../files/prepare-folder.ts';
import { writeWhole } from '../files/write-whole.ts';
import { copyTemplate } from './copy-template.ts';
import { starterTemplate } from './starter-template.ts';

/**
 * Writes a working template to start from, and returns its path. `given` is a name, or a path with or without .tsx.
 * `from` names a template of the library to copy.
 */
export async function createTemplate(given: string, { from }: { from?: string } = {}): Promise<string> {
  const name = path.basename(given).replace(/\.tsx$/i, '');
  if (!/^[\p{L}\p{N}][\p{L}\p{M}\p{N} ._-]{0,99}$/u.test(name)) {
    throw new InputError(
      `"${given}" cannot name a template.\nUse letters, digits and dashes, such as "my-style".`,
    );
  }
  const file = path.join(path.dirname(given), `${name}.tsx`);
  if (existsSync(file))
    throw new InputError(`${file} already exists.\nChoose another name, or remove it first.`);
  const source = from === undefined ? starterTemplate(name) : await copyTemplate(from);
  await prepareFolder(path.dirname(file));
  await writeWhole(file, source);
  return file;
}
