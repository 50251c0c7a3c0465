// A look is a template of the library by its name, or a template or preset file by its path.
import path from 'node:path';
import { isTemplateFile } from '../clip/schema/template-files.ts';
import { planPath } from '../plan-file/plan-path.ts';
import { isPresetFile } from '../style/preset.ts';

export const isFileLook = (look: string): boolean => isTemplateFile(look) || isPresetFile(look);

/** A look that is named in `folder`, as it can be named anywhere. */
export const resolveLook = (folder: string, look: string): string =>
  isFileLook(look) ? path.resolve(folder, look.replaceAll('\\', '/')) : look;

/** What a plan or a preset in `folder` calls a look. */
export const nameLook = (folder: string, look: string): string =>
  isFileLook(look) ? planPath(folder, look) : look;
