import type { Backend } from '../open-backend.ts';
import { ticketId, type Ticket } from '../queue/task-queue.ts';
import type { Job } from './job.ts';
import { dueTickets } from './transitions.ts';

/** Changes a job if it exists, and queues whatever that makes due. */
export async function changeJob(
  backend: Backend,
  id: string,
  change: (job: Job, now: Date) => Job,
): Promise<Job | undefined> {
  let before: Job | undefined;
  const job = await backend.jobs.update(id, (old) => (before = old) && change(old, new Date()));
  if (!before || !job || job === before) return job;

  const queued = new Set(dueTickets(before).map(ticketId));
  await queueTickets(
    backend,
    dueTickets(job).filter((ticket) => !queued.has(ticketId(ticket))),
  );
  if (job.finishedAt && !before.finishedAt) backend.log.info({ job: id, status: job.status }, 'job ended');
  return job;
}

/** The job is already on record, so a ticket that is lost here only waits for the next sweep. */
export async function queueTickets({ queue, log }: Backend, tickets: Ticket[]): Promise<void> {
  await queue.add(tickets).catch((error: unknown) => log.warn({ err: error }, 'left tickets to the sweep'));
}
