import { ReelwrightError } from '../errors.ts';
import type { JobOptions } from '../job.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import { resolveOptions } from '../options/resolve-options.ts';
import { SYNC_OPTIONS, type SyncOptions } from '../options/sync-options.ts';
import { alignTranscript } from '../speech/align/align-transcript.ts';
import { readScript } from '../speech/align/read-script.ts';
import { syncTranscript, type Synced } from '../speech/sync/sync-transcript.ts';
import type { Transcript } from '../transcript/transcript.ts';

/** Whole cues were fitted to the recording's pauses, or each word was timed by a speech model. */
export type SyncResult = ({ method: 'pauses' } & Synced) | { method: 'words'; transcript: Transcript };

/**
 * Puts subtitles back on their speech, or times a plain script. Where they fit nowhere, it rejects with the code
 * `nothing_found`.
 *
 * @example
 * const { transcript } = await syncSubtitles({ media: 'film.mkv', transcript: 'film.srt' });
 */
export async function syncSubtitles(options: SyncOptions & JobOptions): Promise<SyncResult> {
  const { settings, job } = resolveOptions(SYNC_OPTIONS, options);
  const { media: recording, transcript: given, audioTrack, ...reading } = settings.source;
  const { transcript, isTimed } =
    typeof given === 'string'
      ? await readScript(given, { ...reading, ...job })
      : { transcript: given, isTimed: true };
  const name = typeof given === 'string' ? given : 'the transcript';
  const media = await probeMedia(recording, job);

  if (settings.speech.align || !isTimed) {
    const aligned = await alignTranscript(media, transcript, { ...settings.speech, audioTrack, ...job });
    if (aligned) return { method: 'words', transcript: isTimed ? aligned : { ...aligned, format: 'srt' } };
    throw new ReelwrightError(
      `No good match: the words of ${name} are not what is said in ${recording}, so it was left alone.\nCheck that the two belong together, and are in the same language.`,
      { code: 'nothing_found' },
    );
  }
  const synced = await syncTranscript(media, transcript, { audioTrack, ...job });
  if (synced) return { method: 'pauses', ...synced };
  throw new ReelwrightError(
    `No good match: the cues of ${name} do not fit the pauses of ${recording}, so it was left alone.\nCheck that the two belong together, or match their words with options.align.`,
    { code: 'nothing_found' },
  );
}
