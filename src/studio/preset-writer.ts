import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Edit } from '../../compositions/previews/preview.ts';
import { isTemplateFile } from '../clip/schema/template-files.ts';
import { InputError } from '../errors.ts';
import { prepareFolder } from '../files/prepare-folder.ts';
import { writeWhole } from '../files/write-whole.ts';
import { planPath } from '../plan-file/plan-path.ts';

/** Returns a function that keeps an edit as a preset. `planFolder` is what an edit's template file is relative to. */
export async function presetWriter(file: string, planFolder: string): Promise<(edit: Edit) => Promise<void>> {
  if (existsSync(file)) {
    throw new InputError(
      `${file} already exists, and would be overwritten.\nChoose another name for options.out.`,
      { code: 'would_overwrite', field: 'options.out' },
    );
  }
  const folder = path.dirname(path.resolve(file));
  await prepareFolder(folder);
  return ({ template, options }) => {
    const base = isTemplateFile(template) ? planPath(folder, path.resolve(planFolder, template)) : template;
    return writeWhole(file, `${JSON.stringify({ extends: base, ...options }, null, 2)}\n`);
  };
}
