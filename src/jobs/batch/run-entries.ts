import { rmdir } from 'node:fs/promises';
import path from 'node:path';
import { errorData } from '../../errors.ts';
import type { Job } from '../../options/resolve-options.ts';
import type { RecordingResult } from './batch-result.ts';
import { claimFolder } from './claim-folder.ts';
import type { Entry } from './entry.ts';
import { showSource } from './list-entries.ts';
import type { Batch, Planned } from './open-batch.ts';

/**
 * Does each recording in a folder of its own, planning one while the one before it renders. A fault fails its
 * recording alone. `onDone` is called in the recordings' order.
 */
export async function runEntries(
  entries: Iterable<Entry> | AsyncIterable<Entry>,
  batch: Pick<Batch, 'plan' | 'finish'>,
  { out, onDone }: { out: string; onDone: (result: RecordingResult) => Promise<void> },
  job: Job,
): Promise<void> {
  let rendering = Promise.resolve();
  try {
    for await (const entry of entries) {
      job.signal?.throwIfAborted();
      let { name } = entry;
      const own: Job = {
        ...job,
        onProgress: (progress) => job.onProgress?.({ ...progress, task: `${name}: ${progress.task}` }),
        onWarning: (message) => job.onWarning?.(`${name}: ${message}`),
      };
      const failed = (error: unknown): RecordingResult => {
        job.signal?.throwIfAborted();
        const failures = [{ recording: name, id: name, ...errorData(error) }];
        return { name, source: showSource(entry.media), status: 'failed', clips: [], failures };
      };
      const plan = async (): Promise<Planned> => {
        if (entry.error) throw entry.error;
        name = await claimFolder(out, entry, own);
        const folder = path.join(out, name);
        return batch.plan({ ...entry, name }, folder, true, own).catch(async (error: unknown) => {
          // This removes only a folder that nothing was written to.
          await rmdir(folder).catch(() => {});
          throw error;
        });
      };
      const planning = plan();
      // Planning stays one recording ahead, so that only one model and one encoder are at work.
      const [ready, before] = await Promise.allSettled([planning, rendering]);
      if (before.status === 'rejected' && ready.status === 'fulfilled') await ready.value.release();
      await rendering;
      rendering = planning
        .then((planned) => batch.finish(planned, own))
        .catch(failed)
        .then(onDone);
      // Its failure is taken up on the next turn, or at the end.
      rendering.catch(() => {});
    }
  } finally {
    await rendering;
  }
}
