import { accessSync, constants, statSync } from 'node:fs';
import path from 'node:path';
import { SetupError } from '../../errors.ts';

export function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

export const executableName = (name: string): string =>
  process.platform === 'win32' && !/\.exe$/i.test(name) ? `${name}.exe` : name;

/** Every program with one of these names, on PATH and then in `otherFolders`. Earlier names come first. */
export function findExecutables(names: string[], otherFolders: string[] = []): string[] {
  // A relative entry would run whatever lies in the folder of the user's recordings.
  const folders = [...(process.env.PATH ?? '').split(path.delimiter), ...otherFolders]
    .map((folder) => folder.replace(/^"(.*)"$/, '$1'))
    .filter((folder) => path.isAbsolute(folder));
  const files = names.flatMap((name) => folders.map((folder) => path.join(folder, executableName(name))));
  return [...new Set(files)].filter(isExecutable);
}

/** The program that an environment variable names, by its path or by its name on PATH. */
export function executableFromSetting(setting: string): string | undefined {
  const value = process.env[setting];
  if (!value) return undefined;
  const file =
    path.basename(value) === value
      ? findExecutables([value])[0]
      : [value, executableName(value)].map((name) => path.resolve(name)).find(isExecutable);
  if (file) return file;
  throw new SetupError(
    `${setting} is "${value}", which is not a program that can be run.\nSet it to the path of the program itself, or unset it.`,
  );
}
