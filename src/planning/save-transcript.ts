import path from 'node:path';
import { prepareFolder } from '../files/prepare-folder.ts';
import { writeUnlessEdited } from '../files/write-unless-edited.ts';
import { formatTranscript } from '../transcript/format-transcript.ts';
import type { Transcript } from '../transcript/transcript.ts';
import { writeHearingNote } from './hearing-note.ts';
import type { Recording } from './open-recording.ts';

/** Writes the recording's words beside its plan, and gives the file. */
export async function saveTranscript(
  { out, mark, audioTrack }: Recording,
  transcript: Transcript,
): Promise<string> {
  await prepareFolder(out);
  const json = formatTranscript(transcript, { format: 'json' });
  const file = await writeUnlessEdited(path.join(out, 'transcript.json'), json, undefined, {
    recording: mark,
  });
  await writeHearingNote(file, transcript.hearing && { ...transcript.hearing, audioTrack });
  return file;
}
