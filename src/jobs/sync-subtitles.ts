import { ReelwrightError, SetupError } from '../errors.ts';
import type { JobOptions } from '../job.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import { resolveOptions } from '../options/resolve-options.ts';
import { SYNC_OPTIONS, type SyncOptions } from '../options/sync-options.ts';
import { alignTranscript } from '../speech/align/align-transcript.ts';
import { readScript } from '../speech/align/read-script.ts';
import { syncByWords } from '../speech/sync/sync-by-words.ts';
import { readSyncModel } from '../speech/sync/trained/sync-model.ts';
import { syncTranscript, type Synced } from '../speech/sync/sync-transcript.ts';
import type { Transcript } from '../transcript/transcript.ts';

/** Whole cues were fitted to the recording's pauses, or each word was timed by a speech model. */
export type SyncResult = ({ method: 'pauses' } & Synced) | { method: 'words'; transcript: Transcript };

/**
 * Puts subtitles back on their speech, by the pauses or else by the words, or times a plain script.
 * Where they fit nowhere, it rejects with the code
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
      ? await readScript(given, { ...reading, allowSparse: settings.speech.align, ...job })
      : { transcript: given, isTimed: true };
  const name = typeof given === 'string' ? given : 'the transcript';
  const { syncModel: modelFile, align, ...speech } = settings.speech;
  const syncModel = modelFile === undefined ? undefined : await readSyncModel(modelFile);
  const listening = { ...speech, audioTrack, ...job };
  const media = await probeMedia(recording, { ...job, audioTrack });

  if (align || !isTimed) {
    const aligned = await alignTranscript(media, transcript, listening);
    if (aligned) return { method: 'words', transcript: isTimed ? aligned : { ...aligned, format: 'srt' } };
    throw new ReelwrightError(
      `No good match: the words of ${name} are not what is said in ${recording}, so it was left alone.\nCheck that the two belong together, and are in the same language.`,
      { code: 'nothing_found' },
    );
  }
  const synced = await syncTranscript(media, transcript, { syncModel, audioTrack, ...job });
  if (synced) return { method: 'pauses', ...synced };

  const noMatch = (rest: string, cause?: unknown): ReelwrightError =>
    new ReelwrightError(`No good match: the cues of ${name} do not fit the pauses of ${recording}${rest}`, {
      code: 'nothing_found',
      cause,
    });
  if (align === false)
    throw noMatch(
      ', so it was left alone.\nCheck that the two belong together, or match their words with options.align.',
    );
  job.onWarning?.(`The cues of ${name} do not fit the pauses, so their words are matched with the speech.`);
  const byWords = await syncByWords(media, transcript, listening).catch((error: unknown) => {
    throw error instanceof SetupError
      ? noMatch(`, and its words cannot be tried.\n${error.message}`, error)
      : error;
  });
  if (byWords) return { method: 'words', transcript: byWords };
  throw noMatch(', nor its words, so it was left alone.\nCheck that the two belong together.');
}
