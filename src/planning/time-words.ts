import { isHeard } from '../clip/words/clip-words.ts';
import { SetupError } from '../errors.ts';
import type { JobOptions } from '../job.ts';
import type { SpeechSettings } from '../options/groups/speech.ts';
import { alignTranscript } from '../speech/align/align-transcript.ts';
import { isAligningOff, modelAtHand } from '../speech/align/model-at-hand.ts';
import { totalLength, widenRanges } from '../speech/sound/ranges.ts';
import type { TimeRange } from '../text/word.ts';
import type { Transcript } from '../transcript/transcript.ts';
import type { Recording } from './open-recording.ts';

/** Aligning takes a good part of the speech's own length, so more than this is not begun unasked. */
const MOST_UNASKED_MS = 20 * 60_000;

/** Whether the user turned aligning off, and so needs no word about guessed times. */
const isOff = ({ align }: SpeechSettings): boolean => align === false || (!align && isAligningOff());

/** The settings to align with. Unasked, that takes a local model that needs no download. */
async function alignerFor(
  { media }: Recording,
  { language }: Transcript,
  speech: SpeechSettings,
): Promise<SpeechSettings | undefined> {
  if (speech.align) return speech;
  if (isOff(speech) || media.audio.length === 0) return undefined;
  const model = await modelAtHand({
    model: speech.transcriber === 'local' ? speech.model : undefined,
    language,
  });
  return model ? { ...speech, transcriber: 'local', model } : undefined;
}

async function align(
  { media, audioTrack }: Recording,
  transcript: Transcript,
  ranges: TimeRange[] | undefined,
  aligner: SpeechSettings,
  job: JobOptions,
): Promise<Transcript> {
  try {
    const aligned = await alignTranscript(media, transcript, { ...aligner, audioTrack, ranges, ...job });
    if (aligned) return aligned;
    job.onWarning?.(
      'The transcript is not what is said in these clips, so its times were kept.\nIf it is out of step, run "reelwright subs sync" on it first.',
    );
  } catch (error) {
    if (aligner.align || !(error instanceof SetupError)) throw error;
    job.onWarning?.(`The words keep their guessed times. ${error.message}`);
  }
  return transcript;
}

/** Between stamps that are minutes apart, words must be timed before any clip can be chosen by them. */
export async function timeSparseWords(
  recording: Recording,
  transcript: Transcript,
  range: TimeRange[] | undefined,
  speech: SpeechSettings,
  job: JobOptions,
): Promise<Transcript> {
  const { stampsApartMs, ...rest } = transcript;
  const aligner = stampsApartMs && (await alignerFor(recording, transcript, speech));
  if (!aligner) return transcript;
  const ranges = range?.length ? widenRanges(range, stampsApartMs, recording.media.durationMs) : undefined;
  return align(recording, rest, ranges, aligner, job);
}

/** The transcript with true word times in these ranges, if it had none and they can be had. Otherwise it warns. */
export async function timeWords(
  recording: Recording,
  transcript: Transcript,
  ranges: TimeRange[],
  speech: SpeechSettings,
  job: JobOptions,
): Promise<Transcript> {
  const isSpoken = transcript.words.some((word) => ranges.some((range) => isHeard(word, range)));
  if (
    transcript.wordTimed ||
    !isSpoken ||
    isOff(speech) ||
    (!speech.align && recording.media.audio.length === 0)
  )
    return transcript;
  const isShort = speech.align || totalLength(ranges) <= MOST_UNASKED_MS;
  const aligner = isShort && (await alignerFor(recording, transcript, speech));
  if (aligner) return align(recording, transcript, ranges, aligner, job);
  const timed = transcript.stampsApartMs
    ? `has stamps up to ${Math.round(transcript.stampsApartMs / 1000)} s apart, so its words may be far from where they are said`
    : 'times whole lines, so the moment of each word is a guess';
  job.onWarning?.(
    `The transcript ${timed}.\nAdd options.align to time the words by the speech${isShort ? ', which downloads a speech model once' : ''}.`,
  );
  return transcript;
}
