import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { isTemplateFile } from '../../clip/schema/template-files.ts';
import { isPresetFile } from '../../style/preset.ts';

/** What the operator has installed: each file by the name that clients use for it. */
export type Styles = Record<'templates' | 'presets' | 'brands', Map<string, string>>;

/** With no dot, so that no name is ever taken for a file's. */
export const STYLE_NAME: RegExp = /^[\p{L}\p{N}][\p{L}\p{N}_ -]{0,99}$/u;

/** Reads a styles folder. It is read for each job, so a file that is added needs no restart. */
export async function listStyles(folder: string | undefined): Promise<Styles> {
  async function list(kind: keyof Styles, isOne: (file: string) => boolean): Promise<Map<string, string>> {
    const files = folder === undefined ? [] : await readdir(path.join(folder, kind)).catch(() => []);
    return new Map(
      files
        .sort()
        .filter((file) => isOne(file) && STYLE_NAME.test(path.parse(file).name))
        .map((file) => [path.parse(file).name, path.resolve(folder!, kind, file)]),
    );
  }
  return {
    templates: await list('templates', isTemplateFile),
    presets: await list('presets', isPresetFile),
    brands: await list('brands', isPresetFile),
  };
}

/** Whether a file is the operator's, and not a client's. */
export const isInstalled = (file: string, folder: string | undefined): boolean =>
  folder !== undefined && file.startsWith(path.resolve(folder) + path.sep);
