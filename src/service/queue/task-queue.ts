/** Webhooks have a lane of their own, so that none waits behind a render. */
export type Lane = 'work' | 'webhooks';

/** Tells a worker to look at a job. What is to be done, and whether it still is, stands in the job's record. */
export type Ticket = {
  lane: Lane;
  jobId: string;
  /** An index into the job's tasks. */
  task: number;
  /** Counts up whenever the task goes back to waiting, which makes earlier tickets void. */
  round: number;
  /** In milliseconds since 1970. */
  notBefore?: number;
};

export type Consumer = {
  /** Takes no more tickets, and settles once those in hand are done. */
  close: () => Promise<void>;
};

/** Delivers each ticket at least once. Clips go before new jobs, so that a job that has begun soon ends. */
export type TaskQueue = {
  /** Passes over any ticket that is already waiting or in hand. */
  add: (tickets: Ticket[]) => Promise<void>;
  consume: (lane: Lane, concurrency: number, handle: (ticket: Ticket) => Promise<void>) => Consumer;
  close: () => Promise<void>;
};

export const ticketId = ({ lane, jobId, task, round }: Ticket): string => `${jobId}-${lane}-${task}-${round}`;
export const startsJob = ({ lane, task }: Ticket): boolean => lane === 'work' && task === 0;
