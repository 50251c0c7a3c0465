import type { JobOptions, Progress } from '../../job.ts';
import type { Job } from '../jobs/job.ts';
import { holds, reportProgress, type Attempt } from '../jobs/transitions.ts';
import type { WorkerState } from './task-context.ts';

export type Watch = {
  hooks: Required<JobOptions>;
  warnings: string[];
  stop: () => void;
};

/** The job was cancelled or deleted, or another worker has its task. */
export class NotWanted extends Error {}

const BEAT_MS = 500;
/** A job's tasks share one record. With more than this many running, each reports less often. */
const REPORTS_PER_BEAT = 2;

/** Reports a task's progress, and aborts it when it is cancelled, given to another worker, interrupted or overdue. */
export function watchTask({ backend, interrupt }: WorkerState, { id, terms }: Job, attempt: Attempt): Watch {
  const controller = new AbortController();
  const warnings: string[] = [];
  let furthest = 0;
  let unreported: Progress | undefined;

  function report(job: Job | undefined, news: Progress | undefined): Job | undefined {
    const running = job?.tasks.filter(({ status }) => status === 'running').length ?? 0;
    if (!job || !news || Math.random() * running > REPORTS_PER_BEAT) return job;
    return reportProgress(job, attempt, { progress: news.progress, activity: news.task });
  }

  async function beat(): Promise<void> {
    const news = unreported;
    try {
      const job = await backend.jobs.update(id, (current) => report(current, news));
      if (!holds(job, attempt)) controller.abort(new NotWanted());
      else if (unreported === news && job!.tasks[attempt.task]!.progress === news?.progress)
        unreported = undefined;
    } catch (error) {
      // The work goes on through an outage, and its result is recorded after.
      backend.log.debug({ err: error, job: id }, 'progress was not recorded');
    }
    if (!controller.signal.aborted) nextBeat.refresh();
  }

  const nextBeat = setTimeout(() => void beat(), BEAT_MS);
  const overdue = `The task took longer than the limit of ${terms.taskTimeoutMs / 1000} s.\nMake it smaller, or have the operator raise --task-timeout.`;
  const deadline = setTimeout(() => controller.abort(new Error(overdue)), terms.taskTimeoutMs);
  const onInterrupt = (): void => controller.abort(interrupt.reason);
  interrupt.addEventListener('abort', onInterrupt);
  if (interrupt.aborted) onInterrupt();

  return {
    warnings,
    hooks: {
      signal: controller.signal,
      onWarning: (message) => void warnings.push(message),
      onProgress({ progress, ...step }) {
        // Each part of planning counts from 0 to 1 by itself, and a client's bar should not run backwards.
        furthest = Math.max(furthest, Math.min(progress, 0.99));
        unreported = { ...step, progress: furthest };
      },
    },
    stop() {
      controller.abort();
      clearTimeout(nextBeat);
      clearTimeout(deadline);
      interrupt.removeEventListener('abort', onInterrupt);
    },
  };
}
