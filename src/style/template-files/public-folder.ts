import { existsSync, statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '../../errors.ts';

/** Each is looked at on every render, to see whether it has changed. */
const MOST_FILES = 10_000;

/** The nearest `public` folder from a template up to its package.json or, with none, up to the folder above its own. */
export function findPublicFolder(template: string): string | undefined {
  const folders = [path.dirname(path.resolve(template))];
  while (path.dirname(folders.at(-1)!) !== folders.at(-1)) folders.push(path.dirname(folders.at(-1)!));
  const root = folders.findIndex((folder) => existsSync(path.join(folder, 'package.json')));
  return folders
    .slice(0, root < 0 ? 2 : root + 1)
    .map((folder) => path.join(folder, 'public'))
    .find((folder) => statSync(folder, { throwIfNoEntry: false })?.isDirectory());
}

/** The files that `staticFile` can name, as that name and the path. Hidden ones are left out. */
export async function listPublicFiles(template: string): Promise<[string, string][]> {
  const folder = findPublicFolder(template);
  if (!folder) return [];
  const names = await readdir(folder, { recursive: true });
  if (names.length > MOST_FILES) {
    throw new InputError(
      `${folder} holds ${names.length} files, and a template's public folder may hold ${MOST_FILES}.\nGive the template a public folder of its own, beside it.`,
    );
  }
  return names
    .sort()
    .map((name): [string, string] => [name.split(path.sep).join('/').normalize(), path.join(folder, name)])
    .filter(([name, file]) => !/(^|\/)\./.test(name) && statSync(file, { throwIfNoEntry: false })?.isFile());
}
