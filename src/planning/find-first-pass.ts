import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { isSameRecording } from '../files/recording-mark.ts';
import { readOrigin } from '../files/write-unless-edited.ts';
import { maxBy } from '../numbers/statistics.ts';
import type { SpeechSettings } from '../options/groups/speech.ts';
import { readTranscript, type ReadOptions } from '../transcript/read-transcript.ts';
import type { FoundTranscript } from './find-transcript.ts';
import { readHearingNote } from './hearing-note.ts';
import type { Recording } from './open-recording.ts';

const TRANSCRIPT_NAME = /^transcript(?:\.\d+)?\.json$/;

/** The latest first pass of this sound in the recording's folder, with all that has been made accurate in it since. */
export async function findFirstPass(
  { out, mark, audioTrack }: Recording,
  { transcriber, language }: SpeechSettings,
  { signal, onWarning }: ReadOptions,
): Promise<(FoundTranscript & { isOurs: true }) | null> {
  if (transcriber !== 'local') return null;
  const names = (await readdir(out).catch(() => [])).filter((name) => TRANSCRIPT_NAME.test(name));
  const passes = [];
  for (const file of names.map((name) => path.join(out, name))) {
    const [origin, hearing] = [await readOrigin(file), await readHearingNote(file)];
    if (!origin || !hearing || !isSameRecording(origin.recording, mark, out)) continue;
    if (hearing.audioTrack === audioTrack && (!language || language === hearing.language))
      passes.push({ file, hearing, writtenAt: origin.writtenAt });
  }
  const latest = maxBy(passes, ({ writtenAt }) => writtenAt);
  if (!latest) return null;
  const transcript = await readTranscript(latest.file, { allowRough: true, signal, onWarning });
  return { transcript: { ...transcript, hearing: latest.hearing }, isOurs: true };
}
