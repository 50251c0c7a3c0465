import type { Ticket } from '../queue/task-queue.ts';
import { hasEnded, type ClipSummary, type Fault, type Job, type StoredFile, type Task } from './job.ts';

/** One worker's go at one task. */
export type Attempt = { task: number; holder: string };
export type Outcome = { files?: StoredFile[]; clip?: ClipSummary; clipsToRender?: ClipSummary[] };

/** An outage or a dead machine says nothing about the job, so those get all the attempts that the operator allows. */
const MOST_OF_A_KIND: Partial<Record<Fault['code'], number>> = { bad_input: 1, failed: 3 };
const RETRY_SECONDS = [1, 4, 10, 20, 30, 60];
const MOST_WARNINGS = 100;
const WORKER_LOST: Fault = {
  code: 'worker_lost',
  message: 'The worker stopped in the middle of this task.\nCheck that workers have enough memory.',
};

export const newTask = (clip?: ClipSummary): Task => ({
  ...{ status: 'queued', round: 0, setbacks: [], progress: 0, files: [] },
  clip,
});

export function holds(job: Job | undefined, { task, holder }: Attempt): boolean {
  return job !== undefined && !hasEnded(job) && job.tasks[task]?.holder === holder;
}

/** Hands a task to a worker, unless the ticket is void. A task that is still running has lost its worker. */
export function claimTask(job: Job, { task: index, round }: Ticket, holder: string, now: Date): Job {
  const task = job.tasks[index];
  if (hasEnded(job) || task?.round !== round || task.holder === holder || !isUnfinished(task)) return job;
  const setBack = task.status === 'running' ? withSetback(job, task, WORKER_LOST) : task;
  const claimed: Task =
    setBack.status === 'failed' ? setBack : { ...setBack, status: 'running', holder, progress: 0 };
  const startedAt = job.startedAt ?? now.toISOString();
  return settle({ ...job, status: 'running', startedAt, tasks: job.tasks.with(index, claimed) }, now);
}

export function reportProgress(job: Job, attempt: Attempt, report: Pick<Task, 'progress' | 'activity'>): Job {
  return changeHeld(job, attempt, (task) => ({ ...task, ...report }));
}

export function finishTask(
  job: Job,
  attempt: Attempt,
  outcome: Outcome & { warnings: string[] },
  now: Date,
): Job {
  if (!holds(job, attempt)) return job;
  const { files = [], clip, clipsToRender = [] } = outcome;
  const { tasks } = changeHeld(job, attempt, (task) => ({
    ...letGo(task),
    ...{ status: 'done', progress: 1, error: undefined, clip: clip ?? task.clip, files },
  }));
  const warnings = [...new Set([...job.warnings, ...outcome.warnings])].slice(0, MOST_WARNINGS);
  return settle({ ...job, warnings, tasks: [...tasks, ...clipsToRender.map(newTask)] }, now);
}

/** Fails a task for good, or has it wait for another attempt. */
export function failTask(job: Job, attempt: Attempt, fault: Fault, now: Date): Job {
  const changed = changeHeld(job, attempt, (task) => {
    const setBack = withSetback(job, task, fault);
    const waitSeconds = RETRY_SECONDS[task.setbacks.length] ?? RETRY_SECONDS.at(-1)!;
    return setBack.status === 'failed' ? setBack : requeue(setBack, now.getTime() + waitSeconds * 1000);
  });
  return settle(changed, now);
}

/** Gives a task back at no cost to it, when its worker is told to stop. */
export const releaseTask = (job: Job, attempt: Attempt): Job =>
  changeHeld(job, attempt, (task) => requeue(task));

export const cancelJob = (job: Job, now: Date): Job =>
  hasEnded(job) ? job : { ...job, status: 'cancelled', finishedAt: now.toISOString() };

/** The tickets that must be in the queue for a job to get on. */
export function dueTickets(job: Job): Ticket[] {
  const { id: jobId, webhook } = job;
  if (hasEnded(job)) {
    return webhook?.status === 'pending'
      ? [{ lane: 'webhooks', jobId, task: 0, round: webhook.attempts, notBefore: webhook.notBefore }]
      : [];
  }
  return job.tasks.flatMap((task, index): Ticket[] =>
    isUnfinished(task)
      ? [{ lane: 'work', jobId, task: index, round: task.round, notBefore: task.notBefore }]
      : [],
  );
}

const isUnfinished = ({ status }: Task): boolean => status === 'queued' || status === 'running';
const letGo = (task: Task): Task => ({ ...task, holder: undefined, activity: undefined });
const requeue = (task: Task, notBefore?: number): Task => ({
  ...letGo(task),
  ...{ status: 'queued', round: task.round + 1, progress: 0, notBefore },
});

function changeHeld(job: Job, attempt: Attempt, change: (task: Task) => Task): Job {
  if (!holds(job, attempt)) return job;
  return { ...job, tasks: job.tasks.with(attempt.task, change(job.tasks[attempt.task]!)) };
}

function withSetback({ terms }: Job, task: Task, error: Fault): Task {
  const setbacks = [...task.setbacks, error.code];
  const alike = setbacks.filter((code) => code === error.code).length;
  const isFinal = alike >= (MOST_OF_A_KIND[error.code] ?? Infinity) || setbacks.length >= terms.maxAttempts;
  return { ...letGo(task), setbacks, error, status: isFinal ? 'failed' : task.status };
}

/** A job ends with its last task. One clip's failure does not stop the others. */
function settle(job: Job, now: Date): Job {
  if (hasEnded(job) || job.tasks.some(isUnfinished)) return job;
  const status = job.tasks.some((task) => task.status === 'failed') ? 'failed' : 'done';
  return { ...job, status, finishedAt: now.toISOString() };
}
