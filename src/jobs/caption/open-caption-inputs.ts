import { InputError } from '../../errors.ts';
import { isRecordingName } from '../../files/is-recording-name.ts';
import type { JobOptions } from '../../job.ts';
import { isLink } from '../../media/download/download-media.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { readTranscript } from '../../transcript/read-transcript.ts';
import type { Transcript } from '../../transcript/transcript.ts';
import { alignRanges } from '../../planning/listen-to-recording.ts';
import { loadTranscript } from '../../planning/load-transcript.ts';
import { openRecording } from '../../planning/open-recording.ts';
import type { CaptionOptions } from './caption-options.ts';

/** The recording and its words. For an overlay, the transcript may stand in the recording's place. */
export async function openCaptionInputs(
  options: CaptionOptions & JobOptions,
  workDir: string,
): Promise<{ media: MediaInfo | null; transcript: Transcript }> {
  const { media: named, transcript: given, overlay } = options;
  const alone = async (source: string | Transcript): Promise<{ media: null; transcript: Transcript }> => ({
    media: null,
    transcript: typeof source === 'string' ? await readTranscript(source, options) : source,
  });
  if (named === undefined) {
    if (overlay && given) return alone(given);
    throw new InputError(
      'There is no recording to caption.\nName one, or give options.overlay and a transcript.',
      { field: 'options.media' },
    );
  }

  const planning = { ...options, media: named, out: workDir };
  const media = await openRecording(planning).catch((error: unknown) => {
    // A file with a recording's name that cannot be opened is a broken recording, and not a transcript.
    const mayBeTranscript = overlay && !given && !isLink(named) && !isRecordingName(named);
    if (mayBeTranscript && error instanceof InputError) return null;
    throw error;
  });
  if (!media) return alone(named);
  const { transcript } = (await loadTranscript(media, planning))!;
  const whole = [{ startMs: 0, endMs: media.durationMs }];
  return {
    media,
    transcript: options.align ? await alignRanges(media, transcript, whole, planning) : transcript,
  };
}
