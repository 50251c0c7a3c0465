import path from 'node:path';
import { InputError } from '../../errors.ts';
import {
  BATCH_OPTIONS,
  PLAN_BATCH_OPTIONS,
  type BatchOptions,
  type BatchSettings,
  type PlanBatchOptions,
} from '../../options/batch-options.ts';
import { resolveOptions, type Job } from '../../options/resolve-options.ts';
import { joinResults, type BatchResult, type IndexFiles, type RecordingResult } from './batch-result.ts';
import { checkBatch } from './check-batch.ts';
import type { Entry } from './entry.ts';
import { findSources } from './find-sources.ts';
import { openBatch, type Batch } from './open-batch.ts';
import { readRecords } from './records.ts';
import { runEntries } from './run-entries.ts';
import { watchEntries } from './watch-entries.ts';
import { withRows } from './with-rows.ts';
import { writeIndex } from './write-index.ts';

export type BatchJob = Job & {
  /** Called as each recording of several ends, once the index has it. With `watch`, results come only this way. */
  onRecording?: (result: RecordingResult) => void;
};

/**
 * Makes clips of many recordings, each in a folder of its own, and an index of them all. It skips what an earlier run
 * did, and a failure does not stop the rest. One recording that is named alone is done as `makeClips` does it.
 *
 * @example
 * const { clips, failures, index } = await makeBatch({ media: 'episodes', count: 3, out: 'clips' });
 */
export async function makeBatch({ onRecording, ...options }: BatchOptions & BatchJob): Promise<BatchResult> {
  const { settings, job } = resolveOptions(BATCH_OPTIONS, options);
  return runBatch(settings, job, onRecording);
}

/**
 * `makeBatch` without the rendering. A later `makeBatch` with the same options renders these plans, edits included.
 *
 * @example
 * const { recordings } = await planBatch({ media: 'https://example.com/feed.xml', latest: 3 });
 */
export async function planBatch({
  onRecording,
  ...options
}: PlanBatchOptions & BatchJob): Promise<BatchResult> {
  const { settings, job } = resolveOptions(PLAN_BATCH_OPTIONS, options);
  return runBatch(settings, job, onRecording);
}

async function runBatch(
  settings: BatchSettings,
  job: Job,
  onRecording: BatchJob['onRecording'],
): Promise<BatchResult> {
  const out = path.resolve(settings.output.out);
  const { watch, settle } = settings.batch;
  const sources = await findSources(settings, job);
  const found = sources.flatMap(({ listing }) => listing.entries);
  const hasCollection = sources.some(({ listing }) => listing.kind !== 'recording');
  if (watch && !hasCollection)
    throw new InputError(
      'options.watch needs a folder or a feed.\nName the folder that the recordings arrive in.',
      {
        field: 'options.watch',
      },
    );

  const batch = openBatch(settings);
  try {
    const isAlone = sources.length === 1 && !hasCollection && !(await addsToBatch(found[0]!, settings));
    if (isAlone) return await runAlone(found[0]!, batch, settings, job);
    await checkBatch(settings, found.length === 1 && !watch, job);
    const { ranges } = settings.select;
    const entries = watch
      ? watchEntries(sources, settle * 1000, job)
      : ranges
        ? await withRows(found, ranges, job)
        : found;
    const results: RecordingResult[] = [];
    let index: IndexFiles | undefined;
    const onDone = async (result: RecordingResult): Promise<void> => {
      if (!watch) results.push(result);
      if (!index || result.status !== 'skipped') index = await writeIndex(out, job);
      onRecording?.(result);
    };
    await runEntries(entries, batch, { out, onDone }, job);
    return { ...joinResults(results), index };
  } finally {
    await batch.close();
  }
}

/** Whether more clips are wanted of a recording whose first ones a batch put in a folder of their own. */
async function addsToBatch({ key }: Entry, { select, output, llm }: BatchSettings): Promise<boolean> {
  if (!select.more || llm.promptOut) return false;
  const out = path.resolve(output.out);
  const last = (await readRecords(out)).findLast((record) => record.key === key);
  return last !== undefined && path.dirname(last.plan) !== out;
}

/** Its results go straight into the folder, it is always planned again, and bad input throws. */
async function runAlone(
  entry: Entry,
  batch: Batch,
  { output, llm }: BatchSettings,
  job: Job,
): Promise<BatchResult> {
  const out = path.resolve(output.out);
  const result = await batch.finish(await batch.plan(entry, out, false, job), job);
  const { clips, failures } = joinResults([result]);
  const { plan, chapters, contactSheet, speakers } = result;
  return {
    clips,
    failures,
    contactSheet,
    plan,
    chapters,
    speakers,
    index: llm.promptOut ? undefined : await writeIndex(out, job),
  };
}
