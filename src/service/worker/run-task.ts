import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError, messageOf } from '../../errors.ts';
import { isDiskFull } from '../../files/explain-write-fault.ts';
import { withWorkFolder } from '../../files/with-work-folder.ts';
import { DISK_FULL, Refusal, Unavailable } from '../faults.ts';
import { changeJob } from '../jobs/change-job.ts';
import type { Fault, Job } from '../jobs/job.ts';
import { removeTraces } from '../jobs/remove-job.ts';
import {
  claimTask,
  failTask,
  finishTask,
  holds,
  releaseTask,
  type Attempt,
  type Outcome,
} from '../jobs/transitions.ts';
import type { Pipeline } from '../pipeline/start-pipeline.ts';
import type { Ticket } from '../queue/task-queue.ts';
import { listStyles } from '../styles/list-styles.ts';
import { hidePaths } from './hide-paths.ts';
import { planStep } from './plan-step.ts';
import { renderStep } from './render-step.ts';
import type { TaskContext, WorkerState } from './task-context.ts';
import { NotWanted, watchTask, type Watch } from './watch-task.ts';
import { wholeStep } from './whole-step.ts';

type Change = (job: Job, now: Date) => Job;

const RECORD_AGAIN_MS = 500;

/** Makes one attempt at the task that a ticket names, and records how it went. */
export async function runTask(worker: WorkerState, ticket: Ticket): Promise<void> {
  const { backend, interrupt } = worker;
  const attempt = { task: ticket.task, holder: randomUUID() };
  const startedMs = performance.now();
  const job = await record(worker, ticket, (current, now) => claimTask(current, ticket, attempt.holder, now));
  if (!job || !holds(job, attempt)) return;

  const step = stepOf(job, attempt);
  const log = backend.log.child({ job: job.id, step, clip: job.tasks[attempt.task]!.clip?.id });
  const hide = (message: string): string =>
    hidePaths(message, worker.storageLocation ?? job.terms.storage, worker.stylesFolder ?? job.terms.styles);
  const watch = watchTask(worker, job, attempt);
  log.info('task started');
  let outcome: string = 'done';
  let change: Change;
  try {
    const result = await doTask(worker, job, attempt, watch);
    change = (current, now) =>
      finishTask(current, attempt, { ...result, warnings: watch.warnings.map(hide) }, now);
  } catch (thrown) {
    const { signal } = watch.hooks;
    const error: unknown = signal.aborted ? signal.reason : thrown;
    const fault = { ...faultOf(error), message: isDiskFull(error) ? DISK_FULL : hide(messageOf(error)) };
    outcome = interrupt.aborted || error instanceof NotWanted ? 'stopped' : fault.code;
    if (outcome !== 'stopped') log.warn({ err: error }, 'attempt failed');
    change = (current, now) =>
      outcome === 'stopped' ? releaseTask(current, attempt) : failTask(current, attempt, fault, now);
  } finally {
    watch.stop();
  }

  // A job that was deleted meanwhile may have been given files since.
  if (!(await record(worker, ticket, change))) await removeTraces(backend, await worker.storageOf(job), job);
  const seconds = (performance.now() - startedMs) / 1000;
  backend.metrics.taskSeconds.observe({ step, outcome }, seconds);
  log.info({ outcome, seconds }, 'task ended');
}

function stepOf({ kind }: Job, { task }: Attempt): string {
  if (task > 0) return 'render';
  return kind === 'clip' || kind === 'render' ? 'plan' : kind;
}

async function doTask(worker: WorkerState, job: Job, attempt: Attempt, { hooks }: Watch): Promise<Outcome> {
  const { backend, pipeline, sources } = worker;
  const request = await backend.requests.get(job.requestId);
  if (!request) throw new Error("The job's request is no longer on record.");
  const storage = await worker.storageOf(job);
  const allowHosts = [...job.terms.allowHosts, ...worker.allowHosts];
  const stylesFolder = worker.stylesFolder ?? job.terms.styles;
  const styles = await listStyles(stylesFolder);
  const run = (async (name, input, own = hooks) => {
    const startedMs = performance.now();
    try {
      return await pipeline.run(name, input, own);
    } finally {
      backend.metrics.pipelineSeconds.inc(
        { step: stepOf(job, attempt) },
        (performance.now() - startedMs) / 1000,
      );
    }
  }) as Pipeline['run'];

  return withWorkFolder((folder) => {
    const context: TaskContext = {
      backend,
      sources,
      allowHosts,
      job,
      storage,
      run,
      hooks,
      folder,
      styles,
      stylesFolder,
    };
    if (attempt.task > 0) return renderStep(context, request, attempt.task - 1);
    return request.kind === 'caption' || request.kind === 'dub'
      ? wholeStep(context, request)
      : planStep(context, request);
  });
}

/** Changes the job, waiting out an outage, so that finished work is not done again. */
async function record(
  { backend, interrupt }: WorkerState,
  { jobId }: Ticket,
  change: Change,
): Promise<Job | undefined> {
  for (;;) {
    try {
      return await changeJob(backend, jobId, change);
    } catch (error) {
      if (!(error instanceof Unavailable) || interrupt.aborted) throw error;
      await sleep(RECORD_AGAIN_MS);
    }
  }
}

function faultOf(error: unknown): Omit<Fault, 'message'> {
  if (error instanceof InputError)
    return { code: 'bad_input', field: error instanceof Refusal ? error.field : undefined };
  return { code: error instanceof Unavailable || isDiskFull(error) ? 'unavailable' : 'failed' };
}
