import type { Logger } from 'pino';
import { startsJob, ticketId, type Lane, type TaskQueue, type Ticket } from './task-queue.ts';

/** The queue of a single process. It needs no disk, since the sweep at start-up refills it from the jobs. */
export function createMemoryQueue(log: Logger): TaskQueue {
  const known = new Set<string>();
  const ready: Record<Lane, Ticket[]> = { work: [], webhooks: [] };
  const wakers = new Map<Lane, () => void>();

  function offer(ticket: Ticket): void {
    ready[ticket.lane].push(ticket);
    wakers.get(ticket.lane)?.();
  }

  function take(lane: Lane): Ticket {
    const begun = ready[lane].findIndex((ticket) => !startsJob(ticket));
    return ready[lane].splice(Math.max(0, begun), 1)[0]!;
  }

  return {
    async add(tickets) {
      for (const ticket of tickets) {
        if (known.has(ticketId(ticket))) continue;
        known.add(ticketId(ticket));
        const waitMs = (ticket.notBefore ?? 0) - Date.now();
        if (waitMs > 0) setTimeout(offer, waitMs, ticket).unref();
        else offer(ticket);
      }
    },
    consume(lane, concurrency, handle) {
      const inHand = new Set<Promise<void>>();
      function wake(): void {
        while (inHand.size < concurrency && ready[lane].length > 0) {
          const ticket = take(lane);
          const handled = handle(ticket)
            .catch((error: unknown) => log.error({ err: error, job: ticket.jobId }, 'dropped a ticket'))
            .finally(() => {
              known.delete(ticketId(ticket));
              inHand.delete(handled);
              wakers.get(lane)?.();
            });
          inHand.add(handled);
        }
      }
      wakers.set(lane, wake);
      wake();
      return {
        async close() {
          wakers.delete(lane);
          await Promise.all(inHand);
        },
      };
    },
    close: async () => wakers.clear(),
  };
}
