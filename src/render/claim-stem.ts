import path from 'node:path';
import { holdName } from '../files/hold-name.ts';
import { asFileName, notesFolder, readNote } from '../files/notes.ts';
import { isSameRecording, markRecording } from '../files/recording-mark.ts';
import { isInUse, numberedStem, stemNoteFile, type StemNote } from '../files/stem-notes.ts';
import { withLock } from '../files/with-lock.ts';
import { writeWhole } from '../files/write-whole.ts';
import type { JobOptions } from '../job.ts';
import type { CheckedClip } from './checked-clip.ts';

export type Claim = { stem: string; release: () => Promise<void> };

/**
 * The name for a clip's files in `out`: its id, or the next free name if another recording's files have that one.
 * Call `release` once they are written. With `sharedName`, the name of a file about all the clips of a run.
 */
export async function claimStem(
  { clip, media }: CheckedClip,
  { out, onWarning }: JobOptions & { out: string },
  sharedName?: string,
): Promise<Claim> {
  const id = sharedName ?? clip.id;
  const { original, file } = media[clip.source]!;
  const recording = await markRecording(original ?? file, out);
  const own = sharedName ? [] : clip.segments.filter(({ source }) => !source);
  const segments = own.map(({ startMs, endMs }) => ({ startMs, endMs }));
  // A plan names its recording by path, so rendering it again after that file was mended replaces its videos.
  const isOurs = (note: StemNote): boolean =>
    asFileName(note.id) === asFileName(id) &&
    ((!sharedName && note.recording.file === recording.file) ||
      isSameRecording(note.recording, recording, out));

  return withLock(path.join(notesFolder(out), 'stems.lock'), async () => {
    for (let number = 1; ; number++) {
      const stem = numberedStem(id, number);
      const found = await readNote<StemNote>(stemNoteFile(out, stem));
      // Files under the clip's own id that have no note were made by version 0.1.0.
      const isOpen = found?.recording ? isOurs(found) : number === 1;
      if (!isOpen && (await isInUse(out, stem))) continue;
      const note = JSON.stringify({ stem, id, recording, segments } satisfies StemNote);
      if (note !== JSON.stringify(found)) await writeWhole(stemNoteFile(out, stem), note);
      if (number > 1)
        onWarning?.(
          `${id} in ${out} is from another recording, so it is kept, and the new files are named ${stem}.`,
        );
      return { stem, release: await holdName(path.join(out, stem)) };
    }
  });
}
