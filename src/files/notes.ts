// What Reelwright knows about the results in a folder is kept in `.reelwright/` beside them.
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { fingerprint } from './fingerprint.ts';

export const notesFolder = (folder: string): string => path.join(folder, '.reelwright');

/** Some file systems ignore case and how an accent is encoded. */
export const asFileName = (name: string): string => name.normalize().toLowerCase();

/** Where the note of one kind about a file is kept. */
export const noteFile = (file: string, kind: string): string =>
  path.join(notesFolder(path.dirname(file)), `${fingerprint(asFileName(path.basename(file)))}.${kind}`);

/** A note that is missing or damaged says nothing. */
export async function readNote<Note>(file: string): Promise<Note | undefined> {
  try {
    return (JSON.parse(await readFile(file, 'utf8')) as Note | null) ?? undefined;
  } catch {
    return undefined;
  }
}
