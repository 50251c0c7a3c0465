import path from 'node:path';
import { InputError } from '../errors.ts';
import { prepareFolder } from '../files/prepare-folder.ts';
import { writeUnlessEdited } from '../files/write-unless-edited.ts';
import type { JobOptions } from '../job.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { firstLayer } from '../transcript/first-layer.ts';
import { formatTranscript } from '../transcript/format-transcript.ts';
import type { Transcript } from '../transcript/transcript.ts';
import { findTranscript } from './find-transcript.ts';
import { readAligned, transcribeRecording } from './listen-to-recording.ts';
import type { PlanOptions } from './plan-options.ts';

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
  media: MediaInfo,
  options: PlanOptions & JobOptions & { out: string },
): Promise<RecordingWords | null> {
  const { transcript: given, out } = options;
  const byRange = Boolean(options.range?.length) || options.mode === 'cleanup';
  if (given === undefined && options.mode === 'scenes') return null;
  if (given === undefined && byRange && options.captions === false) return null;

  const found =
    typeof given === 'object'
      ? { transcript: given, file: undefined }
      : given !== undefined && options.align
        ? await readAligned(media, given, options)
        : ((await findTranscript({ ...options, media: media.file, transcript: given })) ??
          (await transcribeRecording(media, options)));
  if (!found) {
    if (!byRange) {
      throw new InputError(
        `No speech was found in ${options.media}.\nGive a options.transcript. Without one, clip and plan can cut by options.range, or by the picture with options.mode: "scenes".`,
        { code: 'nothing_found' },
      );
    }
    options.onWarning?.(`No speech was found in ${options.media}, so the clips have no captions.`);
    return null;
  }
  const transcript = firstLayer(found.transcript, options);
  const pastEnd = transcript.words.filter(({ startMs }) => startMs >= media.durationMs).length;
  if (pastEnd === transcript.words.length) {
    throw new InputError(
      `${found.file ?? 'The transcript'} has no words within the ${(media.durationMs / 1000).toFixed(1)} s of ${options.media}.\nCheck that the two belong together.`,
    );
  }
  if (pastEnd > transcript.words.length * MOST_PAST_END) {
    options.onWarning?.(
      `${pastEnd} of the ${transcript.words.length} words in ${found.file ?? 'the transcript'} come after the end of ${options.media}.\nCheck that the two belong together.`,
    );
  }
  if (found.file && !options.encoding) return { transcript, file: found.file };
  await prepareFolder(out);
  const json = (await formatTranscript(transcript, { format: 'json' })) as string;
  const file = await writeUnlessEdited(path.join(out, 'transcript.json'), json);
  return { transcript, file, isOurs: 'isOurs' in found };
}
