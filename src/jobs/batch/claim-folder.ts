import { existsSync } from 'node:fs';
import path from 'node:path';
import { noteFile, notesFolder, readNote } from '../../files/notes.ts';
import { prepareFolder } from '../../files/prepare-folder.ts';
import { numberedStem } from '../../files/stem-notes.ts';
import { withLock } from '../../files/with-lock.ts';
import { writeWhole } from '../../files/write-whole.ts';
import type { JobOptions } from '../../job.ts';
import type { Entry } from './entry.ts';

type FolderNote = { key: string; name: string; isFile: boolean };

/** The name of a recording's folder in `out`, which is its own in every later run too: "intro", or else "intro-2". */
export async function claimFolder(
  out: string,
  { key, name, media }: Entry,
  { onWarning }: JobOptions,
): Promise<string> {
  await prepareFolder(out);
  return withLock(path.join(notesFolder(out), 'folders.lock'), async () => {
    for (let number = 1; ; number++) {
      const folder = numberedStem(name, number);
      const file = noteFile(path.join(out, folder), 'folder');
      const note = await readNote<FolderNote>(file);
      if (note?.key === key) return note.name;
      // A recording that was moved keeps its folder. If it is a new one, it takes the next free names in there.
      const hasMoved = note?.isFile && !existsSync(path.resolve(out, note.key));
      if (note && !hasMoved && existsSync(path.join(out, note.name))) continue;
      await prepareFolder(path.join(out, folder));
      await writeWhole(
        file,
        JSON.stringify({ key, name: folder, isFile: existsSync(media) } satisfies FolderNote),
      );
      if (number > 1) onWarning?.(`Another recording has the folder ${name}, so this one's is ${folder}.`);
      return folder;
    }
  });
}
