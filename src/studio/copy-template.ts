import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { findTemplate, TEMPLATES } from '../../templates/index.ts';
import { InputError } from '../errors.ts';
import { PACKAGE_ROOT } from '../files/package-root.ts';
import { didYouMean } from '../text/did-you-mean.ts';

/** The source of a template of the library, as a file that works in any folder. */
export async function copyTemplate(name: string): Promise<string> {
  if (!findTemplate(name)) {
    const names = TEMPLATES.map((each) => each.name);
    throw new InputError(
      `There is no template "${name}" in the library to copy.\n${didYouMean(name, names)}`,
      { code: 'not_found' },
    );
  }
  const source = await readFile(path.join(PACKAGE_ROOT, 'templates', `${name}.tsx`), 'utf8');
  return source
    .replace("'./kit.ts'", "'reelwright/template'")
    .replace(
      /export const \w+ = defineTemplate\(\{\r?\n {2}name: '[\w-]+',/,
      'export default defineTemplate({',
    );
}
