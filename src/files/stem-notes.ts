// A stem is the name that a clip's files share: "01-clouds" in 01-clouds.9x16.mp4 and 01-clouds.srt.
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import type { TimeRange } from '../text/word.ts';
import { isHeld } from './hold-name.ts';
import { asFileName, noteFile, notesFolder, readNote } from './notes.ts';
import type { RecordingMark } from './recording-mark.ts';

/** Whose the files of a stem are. `id` is the clip's, which is the stem unless that name was taken. */
export type StemNote = { stem: string; id: string; recording: RecordingMark; segments: TimeRange[] };

const RESULT = /^(?:[\d.]+x[\d.]+\.mp4|srt|vtt|png)$/;

export const stemNoteFile = (folder: string, stem: string): string =>
  noteFile(path.join(folder, stem), 'source');

/** "01-clouds", then "01-clouds-2". */
export const numberedStem = (stem: string, number: number): string =>
  number === 1 ? stem : `${stem}-${number}`;

/** Whether a stem has files, or a run is making them. Deleting the files frees the name. */
export async function isInUse(folder: string, stem: string, names?: string[]): Promise<boolean> {
  const start = `${asFileName(stem)}.`;
  const hasFiles = (names ?? (await readdir(folder)).map(asFileName)).some(
    (name) => name.startsWith(start) && RESULT.test(name.slice(start.length)),
  );
  return hasFiles || isHeld(path.join(folder, stem));
}

/** The notes of the stems that are in use in a folder. */
export async function listStems(folder: string): Promise<StemNote[]> {
  const files = (await readdir(notesFolder(folder)).catch(() => [])).filter((name) => /\.source$/.test(name));
  const names = (await readdir(folder).catch(() => [])).map(asFileName);
  const notes: StemNote[] = [];
  for (const file of files) {
    const note = await readNote<StemNote>(path.join(notesFolder(folder), file));
    if (note?.recording && (await isInUse(folder, note.stem, names))) notes.push(note);
  }
  return notes;
}
