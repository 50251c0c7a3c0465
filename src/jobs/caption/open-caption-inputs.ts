import { InputError } from '../../errors.ts';
import { isRecordingName } from '../../files/is-recording-name.ts';
import type { JobOptions } from '../../job.ts';
import { isLink } from '../../media/download/download-media.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { readTranscript } from '../../transcript/read-transcript.ts';
import type { Transcript } from '../../transcript/transcript.ts';
import { withLanguage } from '../../transcript/with-language.ts';
import { loadTranscript } from '../../planning/load-transcript.ts';
import { openRecording } from '../../planning/open-recording.ts';
import { timeWords } from '../../planning/time-words.ts';
import type { CaptionSettings } from '../../options/caption-options.ts';

/** The recording and its words. For an overlay, the transcript may stand in the recording's place. */
export async function openCaptionInputs(
  { source, speech, audiogram, overlay: { overlay } }: CaptionSettings,
  workDir: string,
  job: JobOptions,
): Promise<{ media: MediaInfo | null; transcript: Transcript }> {
  const { media: named, transcript: given, ...reading } = source;
  const alone = async (words: string | Transcript): Promise<{ media: null; transcript: Transcript }> => {
    const read = typeof words === 'string' ? await readTranscript(words, { ...reading, ...job }) : words;
    return { media: null, transcript: withLanguage(read, speech.language) };
  };
  if (named === undefined) {
    if (overlay && given) return alone(given);
    throw new InputError(
      'There is no recording to caption.\nName one, or give options.overlay and a transcript.',
      { field: 'options.media' },
    );
  }

  const planning = { source: { ...source, media: named }, speech, audiogram };
  const recording = await openRecording(planning, workDir, job).catch((error: unknown) => {
    // A file with a recording's name that cannot be opened is a broken recording, and not a transcript.
    const mayBeTranscript = overlay && !given && !isLink(named) && !isRecordingName(named);
    if (mayBeTranscript && error instanceof InputError) return null;
    throw error;
  });
  if (!recording) return alone(named);
  const { media } = recording;
  const { transcript, isOurs } = (await loadTranscript(recording, { need: 'always' }, planning, job))!;
  const whole = [{ startMs: 0, endMs: media.durationMs }];
  return {
    media,
    transcript: isOurs ? transcript : await timeWords(recording, transcript, whole, speech, job),
  };
}
