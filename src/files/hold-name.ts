import { readdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { noteFile, notesFolder } from './notes.ts';
import { prepareFolder } from './prepare-folder.ts';
import { temporaryName } from './write-whole.ts';

const holdsFolder = (file: string): string => path.join(notesFolder(path.dirname(file)), 'holds');
const endingOf = (file: string): string => `.${path.basename(noteFile(file, 'held'))}`;

/** Tells other runs that this one is still working under a name, until it calls the result or its process ends. */
export async function holdName(file: string): Promise<() => Promise<void>> {
  await prepareFolder(holdsFolder(file));
  const hold = temporaryName(path.join(holdsFolder(file), 'hold')) + endingOf(file);
  await writeFile(hold, '');
  return () => rm(hold, { force: true });
}

export async function isHeld(file: string): Promise<boolean> {
  // This clears the holds of runs that were killed.
  await prepareFolder(holdsFolder(file));
  return (await readdir(holdsFolder(file))).some((name) => name.endsWith(endingOf(file)));
}
