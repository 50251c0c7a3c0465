import type { JobOptions } from '../job.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import { diarise } from '../speech/diarise/diarise.ts';
import { cuesFromWords } from '../transcript/cues/cues-from-words.ts';
import type { Transcript } from '../transcript/transcript.ts';
import { checkHasSound } from '../speech/sound/read-sound.ts';
import { resolveOptions } from '../options/resolve-options.ts';
import { TRANSCRIBE_OPTIONS, type TranscribeOptions } from '../options/transcribe-options.ts';
import { transcribeRanges } from '../speech/transcribe/transcribe-ranges.ts';
import { labelSpeakers } from '../speech/transcribe/label-speakers.ts';

/**
 * Turns the speech of a recording into timed words, on this machine unless `transcriber` is "openai". The
 * transcript has no words if nobody speaks.
 *
 * @example
 * const { words, language } = await transcribe({ media: 'talk.mp4', model: 'base', vocabulary: ['Reelwright'] });
 */
export async function transcribe(given: TranscribeOptions & JobOptions): Promise<Transcript> {
  const { settings, job } = resolveOptions(TRANSCRIBE_OPTIONS, given);
  const options = { ...settings.source, ...settings.speech, ...job };
  const media = await probeMedia(options.media, options);
  checkHasSound(media, options);
  const whole = { startMs: 0, endMs: media.durationMs };
  const heard = await transcribeRanges(media, [whole], options);
  if (options.speakers === false) return heard;
  const transcript = await diarise(media, heard, options);
  const isUnlabelled = transcript.words.length > 0 && transcript.words.every(({ speaker }) => !speaker);
  if (!media.video || !isUnlabelled) return transcript;

  // With no voice model, lips are all there is to go by.
  const { findSpeakerTurns } = await import('../framing/find-speaker-turns.ts');
  const words = labelSpeakers(transcript.words, await findSpeakerTurns(media, whole, options));
  return { ...transcript, words, cues: cuesFromWords(words) };
}
