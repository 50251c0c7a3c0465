import { access, constants, stat } from 'node:fs/promises';
import { InputError } from '../errors.ts';

/** Refuses what is not a readable file with something in it, and returns its size. `kind` is such as "recording". */
export async function checkInputFile(file: string, kind: string): Promise<number> {
  const stats = await access(file, constants.R_OK)
    .then(() => stat(file))
    .catch((error: NodeJS.ErrnoException) => {
      const isMissing = error.code === 'ENOENT' || error.code === 'ENOTDIR';
      throw new InputError(
        isMissing
          ? `${file}: there is no such file.\nCheck the path of the ${kind}.`
          : `${file}: the ${kind} cannot be read (${error.code}).\nCheck its path and permissions.`,
        { code: isMissing ? 'not_found' : 'bad_input' },
      );
    });
  if (!stats.isFile()) {
    throw new InputError(
      `${file} is ${stats.isDirectory() ? 'a folder' : 'not a file'}.\nName the ${kind} itself.`,
    );
  }
  if (stats.size === 0) throw new InputError(`${file} is empty.\nSave or copy the ${kind} again.`);
  return stats.size;
}
