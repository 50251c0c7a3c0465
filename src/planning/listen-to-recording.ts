import type { TimeRange } from '../text/word.ts';
import { validate } from '../clip/schema/validate.ts';
import { InputError } from '../errors.ts';
import type { JobOptions } from '../job.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { alignTranscript } from '../speech/align/align-transcript.ts';
import { readScript } from '../speech/align/read-script.ts';
import { widenRanges } from '../speech/sound/ranges.ts';
import { hearRanges } from '../speech/transcribe/hear-ranges.ts';
import { transcriberOptionsSchema, type HearingOptions } from '../speech/transcribe/transcriber-options.ts';
import type { Transcript } from '../transcript/transcript.ts';
import type { FoundTranscript } from './find-transcript.ts';
import type { PlanOptions } from './plan-options.ts';

type Options = PlanOptions & JobOptions;

/** Heard around a range: its first and last sentences need it, and so does whoever moves its edges later. */
const CONTEXT_MS = 10_000;

const hearingOptions = ({ signal, onProgress, onWarning, ...options }: Options): HearingOptions => ({
  ...validate(transcriberOptionsSchema, options),
  signal,
  onProgress,
  onWarning,
});

/** Transcribes the recording, or only the user's ranges. Null if nobody speaks. */
export async function transcribeRecording(
  media: MediaInfo,
  options: Options,
): Promise<(FoundTranscript & { isOurs: true }) | null> {
  const wanted = options.range?.length ? options.range : [{ startMs: 0, endMs: media.durationMs }];
  const ranges = widenRanges(wanted, CONTEXT_MS, media.durationMs);
  const transcript = await hearRanges(media, ranges, hearingOptions(options));
  return transcript.words.length > 0 ? { transcript, isOurs: true } : null;
}

/** Reads a transcript, and if it is a plain script, times all of it: clips cannot be chosen without times. */
export async function readAligned(
  media: MediaInfo,
  file: string,
  options: Options,
): Promise<FoundTranscript> {
  const { transcript, isTimed } = await readScript(file, options);
  if (isTimed) return { transcript, file };
  const aligned = await alignTranscript(media, transcript, hearingOptions(options));
  if (aligned) return { transcript: aligned };
  throw new InputError(
    `${file} is not what is said in ${options.media}.\nCheck that the two belong together.`,
  );
}

/** The transcript, with true word times in these ranges if it had none. */
export async function alignRanges(
  media: MediaInfo,
  transcript: Transcript,
  ranges: TimeRange[],
  options: Options,
): Promise<Transcript> {
  if (transcript.wordTimed) return transcript;
  const aligned = await alignTranscript(media, transcript, { ...hearingOptions(options), ranges });
  if (!aligned) {
    options.onWarning?.(
      'The transcript is not what is said in these clips, so its times were kept.\nIf it is out of step, run "reelwright subs sync" on it first.',
    );
  }
  return aligned ?? transcript;
}
