import { InputError } from '../../errors.ts';
import { oneAtATime } from '../../models/one-at-a-time.ts';
import { PLAN_OPTIONS } from '../../options/plan-options.ts';
import { pickOptions, resolveOptions } from '../../options/resolve-options.ts';
import { readHearingNote } from '../../planning/hearing-note.ts';
import { improveTranscript } from '../../planning/improve-transcript.ts';
import { openRecording } from '../../planning/open-recording.ts';
import { transcriptFromWords } from '../../transcript/transcript-from-words.ts';
import type { Heard, HearingRequest } from '../protocol.ts';
import { accurateStretches } from './accurate-stretches.ts';
import { recordingOf } from './recording-of.ts';
import type { Session } from './session.ts';
import type { ShowOptions } from './show.ts';

/** The accurate words in and around some ranges of a clip's recording. Its transcript's file stays as it is. */
export async function hearAgain(
  { like, ranges }: HearingRequest,
  { files, readWords }: Session,
  options: ShowOptions,
  signal: AbortSignal,
): Promise<Heard> {
  const source = recordingOf(like, files);
  if (!source.transcript)
    throw new InputError(`${like.id} names no "transcript", so its words cannot be transcribed again.`);
  const { settings } = resolveOptions(PLAN_OPTIONS, { ...pickOptions(PLAN_OPTIONS, options), ...source });
  const hearing = await readHearingNote(source.transcript);
  const stored = { ...transcriptFromWords(await readWords(source.transcript)), hearing };
  // Each tab may ask, and one model in memory is enough.
  const { words, durationMs } = await oneAtATime('hearing', async () => {
    const recording = await openRecording(settings, files.folder, { signal });
    const improved = await improveTranscript(recording, stored, ranges, settings.speech, { signal });
    return { words: improved.words, durationMs: recording.media.durationMs };
  });
  return accurateStretches(words, ranges, durationMs);
}
