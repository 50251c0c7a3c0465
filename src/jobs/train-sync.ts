import { existsSync } from 'node:fs';
import { InputError } from '../errors.ts';
import { writeWhole } from '../files/write-whole.ts';
import type { JobOptions } from '../job.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import { resolveOptions } from '../options/resolve-options.ts';
import { TRAIN_SYNC_OPTIONS, type TrainSyncOptions } from '../options/train-sync-options.ts';
import { checkHasSound } from '../speech/sound/read-sound.ts';
import { readSyncModel } from '../speech/sync/trained/sync-model.ts';
import { trainDetector, type Trained } from '../speech/sync/trained/train-detector.ts';
import { readTranscript } from '../transcript/read-transcript.ts';

export type TrainSyncResult = Pick<Trained, 'accuracy'> & { file: string };

/**
 * Fits a speech detector to recordings whose subtitles are in sync, and writes it for `syncSubtitles` to use as its
 * `syncModel`.
 *
 * @example
 * const { file } = await trainSync({ pairs: [{ media: 'e01.mkv', transcript: 'e01.srt' }], out: 'show.json' });
 */
export async function trainSync(options: TrainSyncOptions & JobOptions): Promise<TrainSyncResult> {
  const { settings, job } = resolveOptions(TRAIN_SYNC_OPTIONS, options);
  const { pairs, audioTrack, ...reading } = settings.source;
  const { out } = settings.output;
  if (existsSync(out) && !(await readSyncModel(out).catch(() => null))) {
    throw new InputError(
      `${out} is not a sync model, and would be overwritten.\nGive options.out another path.`,
      {
        code: 'would_overwrite',
        field: 'options.out',
      },
    );
  }

  const opened = [];
  for (const { media: recording, transcript: given } of pairs) {
    const media = await probeMedia(recording, job);
    checkHasSound(media, { audioTrack });
    const isFile = typeof given === 'string';
    const transcript = isFile ? await readTranscript(given, { ...reading, ...job }) : given;
    opened.push({ media, transcript, name: isFile ? given : `The transcript of ${recording}` });
  }
  const { model, accuracy } = await trainDetector(opened, { audioTrack, ...job });
  await writeWhole(out, `${JSON.stringify(model)}\n`).catch((cause: NodeJS.ErrnoException) => {
    throw new InputError(
      `${out} cannot be written (${cause.code}).\nGive options.out a path that you may write to.`,
      {
        field: 'options.out',
        cause,
      },
    );
  });
  return { file: out, accuracy };
}
