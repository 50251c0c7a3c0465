import type { JobOptions } from '../job.ts';
import type { SpeechSettings } from '../options/groups/speech.ts';
import { labelLike } from '../speech/diarise/label-like.ts';
import { improveWords } from '../speech/transcribe/first-pass/improve-words.ts';
import type { TimeRange } from '../text/word.ts';
import { labelByMicrophone } from '../tracks/microphones/label-by-microphone.ts';
import { cuesFromWords } from '../transcript/cues/cues-from-words.ts';
import type { Transcript } from '../transcript/transcript.ts';
import type { Recording } from './open-recording.ts';

export const hasRoughWords = ({ words }: Transcript): boolean => words.some(({ rough }) => rough);

/** What is asked for now, or else what the first pass was made with. The terms of both count. */
export function hearingOf(
  { hearing = {} }: Pick<Transcript, 'hearing'>,
  { transcriber, model, language, vocabulary = [] }: Partial<SpeechSettings>,
): NonNullable<Transcript['hearing']> {
  return {
    // A server's name for its model means nothing here.
    model: (transcriber === 'openai' ? undefined : model) ?? hearing.model,
    language: language ?? hearing.language,
    vocabulary: [...new Set([...(hearing.vocabulary ?? []), ...vocabulary])],
  };
}

/** The transcript with accurate, labelled words in place of the first pass's, in and around these ranges. */
export async function improveTranscript(
  { media, audioTrack, tracks }: Recording,
  transcript: Transcript,
  ranges: TimeRange[],
  speech: Partial<SpeechSettings>,
  job: JobOptions,
): Promise<Transcript> {
  if (!hasRoughWords(transcript) || media.audio.length === 0) return transcript;
  const options = { ...speech, ...hearingOf(transcript, speech), audioTrack, ...job };
  const { fresh, unheard, ...improved } = await improveWords(media, transcript.words, ranges, options);
  const labels = tracks?.talk.size
    ? labelByMicrophone({ ...transcript, words: fresh, cues: [] }, tracks.talk).words
    : await labelLike(media, fresh, transcript.words, options);
  const labelled = new Map(fresh.map((word, at) => [word, { ...word, ...labels[at] }]));
  const words = improved.words.map((word) => labelled.get(word) ?? word);
  return { ...transcript, words, cues: cuesFromWords(words), ...(unheard.length > 0 && { unheard }) };
}
