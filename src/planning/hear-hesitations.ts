import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { findFillers } from '../editing/tighten/find-disfluencies.ts';
import { SetupError } from '../errors.ts';
import type { SpeechSettings } from '../options/groups/speech.ts';
import type { Job } from '../options/resolve-options.ts';
import { widenRanges } from '../speech/sound/ranges.ts';
import { hearVerbatim } from '../speech/transcribe/hear-verbatim.ts';
import { DEFAULT_MODEL, isObtained, resolveModel } from '../speech/whisper/obtain-model.ts';
import { languageOfSpeech } from '../text/languages/language-of-speech.ts';
import type { Word } from '../text/word.ts';
import type { Transcript } from '../transcript/transcript.ts';
import type { Recording } from './open-recording.ts';

export type Listening = {
  recording: Recording;
  transcript?: Transcript;
  /** We transcribed it. */
  isOurs?: boolean;
  verbatim?: boolean;
};

/** Heard around a clip, so that its first and last words are whole. */
const MARGIN_MS = 1000;
/** A transcript with a filler in every so many words was made verbatim. */
const WORDS_PER_FILLER = 50;

/** Everything that is said in the clips, with the fillers and repeats. Empty if no verbatim pass is called for. */
export async function hearHesitations(
  clips: ClipProps[],
  listening: Listening,
  speech: SpeechSettings,
  job: Job,
): Promise<Word[]> {
  const { recording, transcript, verbatim } = listening;
  const { media, audioTrack } = recording;
  if (media.audio.length === 0 || transcript?.wordTimed === false) return [];
  if (!(verbatim ?? (await isCalledFor(listening, speech, job)))) return [];

  const segments = clips.flatMap((clip) => clip.segments.filter(({ source }) => !source));
  return hearVerbatim(media, widenRanges(segments, MARGIN_MS, media.durationMs), {
    ...speech,
    ...job,
    audioTrack,
    language: speech.language ?? (listening.isOurs ? transcript?.language : undefined),
    findFillers: (words) => findFillers(words, languageOfSpeech({ words, language: transcript?.language })),
  }).catch((error: unknown) => {
    if (verbatim || !(error instanceof SetupError)) throw error;
    job.onWarning?.(`Fillers that the transcript leaves out stay in. ${error.message}`);
    return [];
  });
}

/** By default, nothing is downloaded or sent for the verbatim pass alone. */
async function isCalledFor(
  { transcript, isOurs }: Listening,
  speech: SpeechSettings,
  job: Job,
): Promise<boolean> {
  if (isOurs) return true;
  if (transcript) {
    const fillers = findFillers(transcript.words, languageOfSpeech(transcript));
    if (fillers.size * WORDS_PER_FILLER >= transcript.words.length) return false;
  }
  if (speech.transcriber === 'local' && isObtained(await resolveModel(speech.model ?? DEFAULT_MODEL)))
    return true;
  if (transcript)
    job.onWarning?.(
      'The transcript has few fillers or none, and those that it leaves out stay in.\nTo listen for them with a speech model, give options.verbatim.',
    );
  return false;
}
