import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { fingerprint } from './fingerprint.ts';
import { noteFile, notesFolder, readNote } from './notes.ts';
import { isSameRecording, type RecordingMark } from './recording-mark.ts';
import { withLock } from './with-lock.ts';
import { writeWhole } from './write-whole.ts';

/** Where a text file came from, and when. */
export type TextOrigin = { recording: RecordingMark; writtenAt: number };

export type WriteOptions = {
  /** The recording that the text comes from. A file from any other is kept. */
  recording?: RecordingMark;
  /** For a caller that knows better whose a file is: why it must be kept, or undefined if it need not be. */
  whyKept?: (file: string) => string | undefined;
};

export const FROM_ANOTHER = 'is from another recording';

export const readOrigin = (file: string): Promise<TextOrigin | undefined> =>
  readNote<TextOrigin>(noteFile(file, 'origin'));

/**
 * Writes a text file that a person may go on to edit. It replaces only what this function wrote and nobody has
 * changed since; otherwise it takes the next free name (plan.2.json), and warns. Returns the name it used.
 */
export function writeUnlessEdited(
  file: string,
  text: string,
  onWarning?: (message: string) => void,
  { recording, whyKept }: WriteOptions = {},
): Promise<string> {
  const { dir, name, ext } = path.parse(file);

  async function whyNotOurs(target: string, present: string): Promise<string | undefined> {
    if (whyKept) return whyKept(target);
    if (!recording) return undefined;
    const origin = await readOrigin(target);
    if (origin) return isSameRecording(origin.recording, recording, dir) ? undefined : FROM_ANOTHER;
    return present === text ? undefined : 'may be from another recording';
  }

  return withLock(noteFile(file, 'lock'), async () => {
    let cause: string | undefined;
    for (let number = 1; ; number++) {
      const base = number === 1 ? `${name}${ext}` : `${name}.${number}${ext}`;
      const target = path.join(dir, base);
      const receipt = path.join(notesFolder(dir), `${fingerprint(base)}.written`);
      const [present, written] = await Promise.all([readIfThere(target), readIfThere(receipt)]);
      if (present !== null) {
        const isEdited = present !== text && fingerprint(present) !== written;
        const kept = (await whyNotOurs(target, present)) ?? (isEdited ? 'has been edited' : undefined);
        cause ??= kept;
        if (kept) continue;
      }
      if (recording)
        await writeWhole(noteFile(target, 'origin'), JSON.stringify({ recording, writtenAt: Date.now() }));
      if (present !== text) await writeWhole(target, text);
      if (cause) onWarning?.(`${name}${ext} ${cause}, so it is kept, and the new one is ${base}.`);
      if (written !== fingerprint(text)) await writeWhole(receipt, fingerprint(text));
      return target;
    }
  });
}

async function readIfThere(file: string): Promise<string | null> {
  try {
    return await readFile(file, 'utf8');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return null;
    throw error;
  }
}
