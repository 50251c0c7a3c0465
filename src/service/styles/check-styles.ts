import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { TEMPLATES } from '../../../templates/index.ts';
import { isTemplateFile } from '../../clip/schema/template-files.ts';
import { InputError } from '../../errors.ts';
import { loadStyle } from '../../style/load-style.ts';
import { isInstalled, listStyles } from './list-styles.ts';

/** Loads all that a styles folder holds. For start-up, when the operator is there to read what is wrong. */
export async function checkStyles(folder: string | undefined): Promise<void> {
  if (folder === undefined) return;
  const { templates, presets, brands } = await listStyles(folder);
  const kinds = await readdir(folder).catch((): string[] => []);
  if (!['templates', 'presets', 'brands'].some((kind) => kinds.includes(kind)))
    throw new InputError(
      `${folder} is no folder of styles.\nPut them in its templates/, presets/ and brands/.`,
    );

  const taken = new Set(TEMPLATES.map(({ name }) => name));
  for (const [name, file] of [...templates, ...presets]) {
    if (taken.has(name))
      throw new InputError(`${file}: another template or preset is called "${name}".\nRename it.`);
    taken.add(name);
  }
  const looks = [...templates.values(), ...presets.values()].map((template) => ({ template }));
  for (const look of [...looks, ...[...brands.values()].map((brand) => ({ brand }))]) {
    const { template, fonts, logo } = await loadStyle(look);
    const [file] = Object.values(look);
    if (isTemplateFile(template) && ![...templates.values()].includes(path.resolve(template)))
      throw new InputError(`${file} uses ${template}.\nMove that to ${path.join(folder, 'templates')}.`);
    const outside = [logo?.source, ...fonts.map((font) => font.file)].find(
      (used) => used && !isInstalled(path.resolve(used), folder),
    );
    if (outside) throw new InputError(`${file} uses ${outside}.\nMove that into ${folder}.`);
  }
}
