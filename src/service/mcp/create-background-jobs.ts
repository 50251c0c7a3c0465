import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorData, type ErrorData } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import { refuseField } from '../faults.ts';
import { describeProgress, type Answer } from './answer-call.ts';

export type JobState = {
  jobId: string;
  tool: string;
  status: 'running' | 'done' | 'failed' | 'cancelled';
  activity?: string;
  warnings: string[];
  /** What the tool would have answered. */
  result?: Answer;
  error?: ErrorData;
};

export type BackgroundJobs = {
  start: (tool: string, work: (job: JobOptions) => Promise<Answer>) => JobState;
  /** A job's state once it has ended, or after `waitMs`. The signal ends the wait, and not the job. */
  wait: (jobId: string, waitMs: number, signal?: AbortSignal) => Promise<JobState>;
  cancel: (jobId: string) => Promise<JobState>;
  list: () => JobState[];
  /** Cancels all that are running. */
  close: () => Promise<unknown>;
};

type Entry = { state: JobState; controller: AbortController; ended: Promise<void> };

const MOST_RUNNING = 8;
const MOST_KEPT = 100;

/** Work that outlives the call that started it, and lasts as long as the server. */
export function createBackgroundJobs(): BackgroundJobs {
  const entries = new Map<string, Entry>();
  const list = (): JobState[] => [...entries.values()].map(({ state }) => state);

  function find(jobId: string): Entry {
    const entry = entries.get(jobId);
    if (entry) return entry;
    const problem =
      'names no job. Jobs end with the server.\nRepeat the call: finished files are not made again.';
    throw refuseField(['jobId'], problem, 'not_found');
  }

  async function run(
    state: JobState,
    signal: AbortSignal,
    work: Parameters<BackgroundJobs['start']>[1],
  ): Promise<void> {
    try {
      state.result = await work({
        signal,
        onWarning: (message) => state.warnings.push(message),
        onProgress: (progress) => (state.activity = describeProgress(progress)),
      });
      state.status = state.result.failures?.length ? 'failed' : 'done';
    } catch (error) {
      Object.assign(
        state,
        signal.aborted ? { status: 'cancelled' } : { status: 'failed', error: errorData(error) },
      );
    }
    delete state.activity;
  }

  async function cancel(jobId: string): Promise<JobState> {
    const { state, controller, ended } = find(jobId);
    controller.abort();
    await ended;
    return state;
  }

  return {
    list,
    cancel,
    close: () => Promise.all([...entries.keys()].map(cancel)),
    start(tool, work) {
      const over = list().filter(({ status }) => status !== 'running');
      if (entries.size - over.length >= MOST_RUNNING)
        throw refuseField(
          ['background'],
          `is set, but ${MOST_RUNNING} jobs are running.\nWait for one to end.`,
          'queue_full',
        );
      for (const { jobId } of over.slice(0, -MOST_KEPT)) entries.delete(jobId);
      const jobId = `job_${randomBytes(4).toString('hex')}`;
      const state: JobState = { jobId, tool, status: 'running', activity: 'Starting', warnings: [] };
      const controller = new AbortController();
      entries.set(jobId, { state, controller, ended: run(state, controller.signal, work) });
      return state;
    },
    async wait(jobId, waitMs, signal) {
      const { state, ended } = find(jobId);
      await Promise.race([ended, sleep(waitMs, undefined, { signal, ref: false })]);
      return state;
    },
  };
}
