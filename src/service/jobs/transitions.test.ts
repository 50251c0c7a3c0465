import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { ClipSummary, Fault, Job } from './job.ts';
import {
  cancelJob,
  claimTask,
  dueTickets,
  failTask,
  finishTask,
  holds,
  newTask,
  releaseTask,
} from './transitions.ts';

const now = new Date(0);
const done = { warnings: [] };
const clips = (count: number) =>
  Array.from({ length: count }, (_, index) => ({ id: `c${index}` }) as ClipSummary);
const newJob = () =>
  ({
    id: 'job',
    status: 'queued',
    tasks: [newTask()],
    warnings: [],
    terms: { maxAttempts: 5 },
  }) as unknown as Job;
const claim = (job: Job, holder: string) => claimTask(job, dueTickets(job)[0]!, holder, now);

test.each([
  ['bad_input', 1],
  ['failed', 3],
  ['unavailable', 5],
] as const)('tries a task that ends in %s %i times', (code, expected) => {
  let job = newJob();
  let attempts = 0;
  for (; job.status !== 'failed'; attempts++)
    job = failTask(claim(job, 'a'), { task: 0, holder: 'a' }, { code, message: '' }, now);
  expect(attempts).toBe(expected);
});

test('gives up on a task that keeps killing its worker', () => {
  const job = ['a', 'b', 'c', 'd', 'e', 'f'].reduce(claim, newJob());
  expect(job).toMatchObject({ status: 'failed', tasks: [{ error: { code: 'worker_lost' } }] });
});

test('ignores a worker that has lost its task, and a ticket from an earlier round', () => {
  const taken = claim(claim(newJob(), 'slow'), 'next');
  expect(finishTask(taken, { task: 0, holder: 'slow' }, done, now)).toBe(taken);
  const released = releaseTask(taken, { task: 0, holder: 'next' });
  expect(claimTask(released, dueTickets(taken)[0]!, 'late', now)).toBe(released);
  const cancelled = cancelJob(taken, now);
  expect(finishTask(cancelled, { task: 0, holder: 'next' }, done, now)).toBe(cancelled);
});

test('whatever befalls its attempts, a job fans out once, and ends done or with a reason', () => {
  const event = fc.constantFrom('finish', 'die', 'release', 'unavailable', 'failed', 'bad_input');
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(), event), { maxLength: 40 }), (events) => {
      let job = newJob();
      for (let step = 0; dueTickets(job).length > 0; step++) {
        const [pick, what] = events[step] ?? [0, 'finish'];
        const ticket = dueTickets(job)[pick % dueTickets(job).length]!;
        const attempt = { task: ticket.task, holder: `w${step}` };
        job = claimTask(job, ticket, attempt.holder, now);
        if (!holds(job, attempt) || what === 'die') continue;
        const outcome = { ...done, clipsToRender: clips(ticket.task === 0 ? 3 : 0) };
        // Each change is made twice, as when Redis applies one and its answer is lost.
        for (let twice = 0; twice < 2; twice++) {
          if (what === 'finish') job = finishTask(job, attempt, outcome, now);
          else if (what === 'release') job = releaseTask(job, attempt);
          else job = failTask(job, attempt, { code: what, message: 'why' } as Fault, now);
        }
      }
      const failed = job.tasks.filter(({ status }) => status !== 'done');
      expect(job.tasks).toHaveLength(job.tasks[0]!.status === 'done' ? 4 : 1);
      expect(job.status).toBe(failed.length > 0 ? 'failed' : 'done');
      for (const task of failed) expect(task.error?.message).toBeTruthy();
    }),
    { seed: 1, numRuns: 300 },
  );
});
