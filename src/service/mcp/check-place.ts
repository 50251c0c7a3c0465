import { realpath } from 'node:fs/promises';
import path from 'node:path';
import { refuseField } from '../faults.ts';

/** Where a path leads once links are followed, also if its last parts do not exist yet. */
async function realPlace(file: string): Promise<string> {
  const parent = path.dirname(file);
  return realpath(file).catch(async () =>
    parent === file ? file : path.join(await realPlace(parent), path.basename(file)),
  );
}

/** Makes a path absolute, and refuses one outside the roots, if there are any. */
export async function checkPlace(file: string, field: PropertyKey[], roots: string[]): Promise<string> {
  const absolute = path.resolve(file);
  if (roots.length === 0) return absolute;
  const real = await realPlace(absolute);
  for (const root of roots) {
    const within = path.relative(await realPlace(path.resolve(root)), real);
    if (within.split(path.sep)[0] !== '..' && !path.isAbsolute(within)) return absolute;
  }
  throw refuseField(
    field,
    `is outside the folders that may be used.\nName a place in ${roots.join(' or ')}.`,
  );
}
