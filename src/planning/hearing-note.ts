// A transcript's file is only a list of words, so the options of its first pass are kept in a note beside it.
import { rm } from 'node:fs/promises';
import { z } from 'zod';
import { noteFile, readNote } from '../files/notes.ts';
import { writeWhole } from '../files/write-whole.ts';
import { transcriberOptions } from '../options/groups/speech.ts';
import { SIZES } from '../speech/whisper/obtain-model.ts';
import type { Transcript } from '../transcript/transcript.ts';

type HearingNote = NonNullable<Transcript['hearing']> & { audioTrack?: number };

const noteSchema = z.object({
  // A folder may come from anyone, so its note may not name a path to read or a repository to download.
  model: z.enum(Object.keys(SIZES)).optional().catch(undefined),
  vocabulary: transcriberOptions.vocabulary.schema.optional(),
  language: transcriberOptions.language.schema.optional(),
  audioTrack: z.int().optional(),
});

/** Undefined for a transcript that did not begin as a first pass. */
export const readHearingNote = async (file: string): Promise<HearingNote | undefined> =>
  noteSchema.safeParse(await readNote(noteFile(file, 'hearing'))).data;

export const writeHearingNote = (file: string, note: HearingNote | undefined): Promise<void> =>
  note
    ? writeWhole(noteFile(file, 'hearing'), JSON.stringify(note))
    : rm(noteFile(file, 'hearing'), { force: true });
