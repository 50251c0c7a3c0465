import { constants } from 'node:os';
import type { JobOptions } from '../job.ts';
import { createReporter } from './output/reporter.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export class Interrupted extends Error {
  readonly status: number;

  constructor(signal: (typeof SIGNALS)[number]) {
    super('Stopped.');
    this.status = 128 + constants.signals[signal];
  }
}

/** Runs library work with progress and warnings on standard error, and turns Ctrl-C into an abort. */
export async function runJob<T>(work: (job: Required<JobOptions>) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const interrupt = (signal: (typeof SIGNALS)[number]): void => controller.abort(new Interrupted(signal));
  for (const signal of SIGNALS) process.on(signal, interrupt);
  const { onProgress, onWarning, finish } = await createReporter();
  try {
    return await work({ signal: controller.signal, onProgress, onWarning });
  } catch (error) {
    // A terminal sends Ctrl-C to child processes too, whose failure can arrive first.
    throw controller.signal.aborted ? controller.signal.reason : error;
  } finally {
    finish();
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
