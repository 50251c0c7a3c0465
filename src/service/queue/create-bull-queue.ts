import { setTimeout as sleep } from 'node:timers/promises';
import { Queue, Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Logger } from 'pino';
import { redisUnavailable } from '../store/connect-redis.ts';
import { startsJob, ticketId, type Lane, type TaskQueue, type Ticket } from './task-queue.ts';

const PREFIX = 'reelwright:queue';
const LANES: Lane[] = ['work', 'webhooks'];
/** A lease is renewed, and others' leases are checked, this many times in its length. */
const CHECKS_PER_LEASE = 4;
/** With Redis away, BullMQ would wait for ever to say goodbye. */
const GOODBYE_MS = 3000;

/** The queue of many machines. BullMQ leases tickets and takes them back from dead workers; the job counts attempts. */
export function createBullQueue(redis: Redis, { leaseMs, log }: { leaseMs: number; log: Logger }): TaskQueue {
  // The shared connection already reports an outage once.
  const onError = (error: Error): void =>
    log[redis.status === 'ready' ? 'warn' : 'debug']({ err: error }, 'queue error');
  const queues = LANES.map((lane) =>
    new Queue<Ticket>(lane, {
      connection: redis,
      prefix: PREFIX,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
      streams: { events: { maxLen: 100 } },
    }).on('error', onError),
  );

  return {
    async add(tickets) {
      for (const queue of queues) {
        const entries = tickets
          .filter(({ lane }) => lane === queue.name)
          .map((ticket) => ({
            name: ticket.lane,
            data: ticket,
            opts: {
              jobId: ticketId(ticket),
              delay: Math.max(0, (ticket.notBefore ?? 0) - Date.now()),
              // Entries with no priority go before all that have one.
              priority: startsJob(ticket) ? 1 : undefined,
            },
          }));
        if (entries.length > 0) await queue.addBulk(entries).catch(redisUnavailable);
      }
    },
    consume(lane, concurrency, handle) {
      const connection = redis
        .duplicate({ maxRetriesPerRequest: null, enableOfflineQueue: true, commandTimeout: undefined })
        .on('error', onError);
      const inHand = new Set<Promise<void>>();
      const checkMs = Math.round(leaseMs / CHECKS_PER_LEASE);
      const worker = new Worker<Ticket>(
        lane,
        async ({ data }) => {
          const handled = handle(data);
          inHand.add(handled);
          await handled.finally(() => inHand.delete(handled));
        },
        {
          ...{ connection, concurrency, prefix: PREFIX, maxStalledCount: Number.MAX_SAFE_INTEGER },
          ...{ lockDuration: Math.round(leaseMs), lockRenewTime: checkMs, stalledInterval: checkMs },
        },
      )
        .on('error', onError)
        .on('failed', (entry, error) =>
          log.error({ err: error, job: entry?.data.jobId }, 'dropped a ticket'),
        );
      return {
        async close() {
          const closed = worker.close().catch(onError);
          while (inHand.size > 0) await Promise.allSettled(inHand);
          await Promise.race([closed, sleep(GOODBYE_MS, undefined, { ref: false })]);
          connection.disconnect();
        },
      };
    },
    close: async () => void (await Promise.allSettled(queues.map((queue) => queue.close()))),
  };
}
