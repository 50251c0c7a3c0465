import { InputError } from '../errors.ts';
import type { JobOptions } from '../job.ts';
import { diarise } from '../speech/diarise/diarise.ts';
import { firstLayer } from '../transcript/first-layer.ts';
import type { Transcript } from '../transcript/transcript.ts';
import { withLanguage } from '../transcript/with-language.ts';
import type { Recording } from './open-recording.ts';
import type { PlanSettings } from '../options/plan-options.ts';
import { findFirstPass } from './find-first-pass.ts';
import { findTranscript } from './find-transcript.ts';
import { readHearingNote } from './hearing-note.ts';
import { rangesToHear, readAligned, transcribeRecording } from './listen-to-recording.ts';
import { inSourceTime } from './in-source-time.ts';
import { labelByTracks } from './label-by-tracks.ts';
import { improveTranscript } from './improve-transcript.ts';
import { saveTranscript } from './save-transcript.ts';
import { timeSparseWords } from './time-words.ts';
import type { WordsWanted } from './words-wanted.ts';

/** The whole recording's words, and the file in which a plan's reader can find them again. */
export type RecordingWords = {
  transcript: Transcript;
  file: string;
  /** We transcribed it. */
  isOurs?: boolean;
};

/** Subtitles may run on a little, over credits that were cut. */
const MOST_PAST_END = 0.25;

/** The transcript that was given, that comes with the recording or that is made now. Null if the job needs none. */
export async function loadTranscript(
  recording: Recording,
  wanted: WordsWanted,
  { source, speech, more }: Pick<PlanSettings, 'source' | 'speech'> & { more?: boolean },
  job: JobOptions,
): Promise<RecordingWords | null> {
  const { media, name } = recording;
  const { need, range, choosing } = wanted;
  const { transcript: given, encoding, strict, fps, wordsPerMinute } = source;
  if (given === undefined && need === 'none') return null;

  const reading = {
    encoding,
    strict,
    fps,
    wordsPerMinute,
    recordingFps: media.video?.sourceFps,
    allowSparse: true,
    allowRough: media.audio.length > 0,
    ...job,
  };
  const found =
    typeof given === 'object'
      ? { transcript: given, file: undefined }
      : given !== undefined && speech.align
        ? await readAligned(recording, given, speech, reading)
        : ((await findTranscript({ ...reading, media: media.file, transcript: given })) ??
          (more ? await findFirstPass(recording, speech, job) : null) ??
          (await transcribeRecording(recording, wanted, speech, job)));
  if (!found) {
    if (need === 'always') {
      throw new InputError(
        `No speech was found in ${name}.\nGive options.transcript. Without one, clip and plan can cut by options.range, or by the picture with options.mode: "scenes".`,
        { code: 'nothing_found' },
      );
    }
    job.onWarning?.(`No speech was found in ${name}, so the clips have no captions.`);
    return null;
  }
  const isOurs = 'isOurs' in found;
  const placed = isOurs ? found : await inSourceTime(found, recording, job);
  const hearing = found.file ? await readHearingNote(found.file) : found.transcript.hearing;
  let transcript = withLanguage(firstLayer(placed.transcript, job), speech.language ?? hearing?.language);
  if (hearing) transcript = { ...transcript, hearing };
  const pastEnd = transcript.words.filter(({ startMs }) => startMs >= media.durationMs).length;
  if (pastEnd === transcript.words.length) {
    throw new InputError(
      `${found.file ?? 'The transcript'} has no words within the ${(media.durationMs / 1000).toFixed(1)} s of ${name}.\nCheck that the two belong together.`,
    );
  }
  if (pastEnd > transcript.words.length * MOST_PAST_END) {
    job.onWarning?.(
      `${pastEnd} of the ${transcript.words.length} words in ${found.file ?? 'the transcript'} come after the end of ${name}.\nCheck that the two belong together.`,
    );
  }
  const guessed = transcript;
  transcript = await timeSparseWords(recording, transcript, range, speech, job);
  const readsTheSame = !encoding && !transcript.fps && transcript === guessed;
  if (!choosing)
    transcript = await improveTranscript(recording, transcript, rangesToHear(recording, range), speech, job);
  const unlabelled = transcript;
  const { audioTrack } = recording;
  // Words that their microphones have labelled are not told apart by voice again.
  transcript = labelByTracks(transcript, recording.tracks?.talk);
  transcript = await diarise(media, transcript, { speakerCount: speech.speakerCount, audioTrack, ...job });
  // Whoever extends a clip later reads its words from this file, and needs to know whose they are.
  const hasNewLabels = transcript !== unlabelled && transcript.words.some(({ speaker }) => speaker !== 'A');
  if (placed.file && readsTheSame && !hasNewLabels) return { transcript, file: placed.file };
  return { transcript, file: await saveTranscript(recording, transcript), isOurs };
}
