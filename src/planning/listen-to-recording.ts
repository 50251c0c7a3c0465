import type { TimeRange } from '../text/word.ts';
import { InputError } from '../errors.ts';
import type { JobOptions } from '../job.ts';
import { alignTranscript } from '../speech/align/align-transcript.ts';
import { readScript } from '../speech/align/read-script.ts';
import { widenRanges } from '../speech/sound/ranges.ts';
import { transcribeRanges } from '../speech/transcribe/transcribe-ranges.ts';
import { transcribeRoughly } from '../speech/transcribe/first-pass/transcribe-roughly.ts';
import type { WordsWanted } from './words-wanted.ts';
import type { Recording } from './open-recording.ts';
import type { SpeechSettings } from '../options/groups/speech.ts';
import type { ReadOptions } from '../transcript/read-transcript.ts';
import type { FoundTranscript } from './find-transcript.ts';

/** Heard around a range: its first and last sentences need it, and so does whoever moves its edges later. */
const CONTEXT_MS = 10_000;

/** What is heard of a recording for these ranges, or for none. */
export const rangesToHear = ({ media: { durationMs } }: Recording, range?: TimeRange[]): TimeRange[] =>
  widenRanges(range?.length ? range : [{ startMs: 0, endMs: durationMs }], CONTEXT_MS, durationMs);

/** Transcribes the recording, roughly if that will do and pays, or only the user's ranges. Null if nobody speaks. */
export async function transcribeRecording(
  recording: Recording,
  { range, choosing }: WordsWanted,
  speech: SpeechSettings,
  job: JobOptions,
): Promise<(FoundTranscript & { isOurs: true }) | null> {
  const { media, audioTrack } = recording;
  // Both ways look for speech, and a missing voice detector is worth one warning.
  const told = new Set<string>();
  const onWarning = (message: string): void => {
    if (!told.has(message)) job.onWarning?.(message);
    told.add(message);
  };
  const options = { ...speech, audioTrack, ...job, onWarning };
  const rough =
    choosing && speech.transcriber === 'local'
      ? await transcribeRoughly(media, { ...options, ...choosing })
      : undefined;
  const transcript = rough?.words.length
    ? { ...rough, hearing: { model: speech.model, vocabulary: speech.vocabulary, language: rough.language } }
    : await transcribeRanges(media, rangesToHear(recording, range), options);
  return transcript.words.length > 0 ? { transcript, isOurs: true } : null;
}

/** Reads a transcript, and if it is a plain script, times all of it: clips cannot be chosen without times. */
export async function readAligned(
  { media, name, audioTrack }: Recording,
  file: string,
  speech: SpeechSettings,
  job: ReadOptions,
): Promise<FoundTranscript> {
  const { transcript, isTimed } = await readScript(file, job);
  if (isTimed) return { transcript, file };
  const aligned = await alignTranscript(media, transcript, { ...speech, audioTrack, ...job });
  if (aligned) return { transcript: aligned };
  throw new InputError(`${file} is not what is said in ${name}.\nCheck that the two belong together.`);
}
