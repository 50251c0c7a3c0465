import type { BatchResult } from '../jobs/batch/batch-result.ts';
import type { BatchJob } from '../jobs/batch/make-batch.ts';
import type { PlanBatchOptions } from '../options/batch-options.ts';
import type { Flags } from './flags/read-flags.ts';
import { printBatch, printWatched } from './output/print-batch.ts';
import { printModelTip, printPrompt } from './output/print-next-step.ts';
import { runJob } from './run-job.ts';

/** Runs `clip` or `plan`, and prints what came of it. */
export async function runBatch(
  options: PlanBatchOptions,
  flags: Flags,
  work: (job: BatchJob) => Promise<BatchResult>,
): Promise<void> {
  if (options.watch) console.error('Watching for recordings. Press Ctrl-C to stop.');
  const result = await runJob((job) =>
    work({ ...job, onRecording: options.watch ? (each) => printWatched(each, flags) : undefined }),
  );
  if (options.promptOut) return printPrompt(options.promptOut, flags);
  printBatch(result, flags);
  if (result.recordings?.some(({ status }) => status === 'done') ?? true) printModelTip(options);
}
