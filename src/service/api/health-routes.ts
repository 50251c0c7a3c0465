import { z } from 'zod';
import type { Backend } from '../open-backend.ts';
import type { Storage } from '../storage/storage.ts';
import type { Route } from './route.ts';

const healthSchema = z.object({
  status: z.enum(['ok', 'failing', 'draining']),
  checks: z.object({ jobs: z.boolean(), storage: z.boolean() }),
});

/** Anyone may ask for health, and that must not become a way to flood the bucket. */
const FRESH_MS = 1000;

const passes = (check: Promise<unknown> | undefined): Promise<boolean> =>
  Promise.allSettled([check]).then(([{ status }]) => status === 'fulfilled');

export function healthRoutes(
  { jobs, metrics, storage }: Backend & { storage?: Storage },
  stop: AbortSignal,
): Route[] {
  let last = { atMs: 0, results: Promise.resolve([false, false]) };
  return [
    {
      ...{ id: 'getHealth', method: 'get', path: '/healthz', summary: 'Answer 503 unless work can be taken' },
      isPublic: true,
      response: { status: 200, content: healthSchema },
      async handle(context) {
        if (Date.now() - last.atMs > FRESH_MS)
          last = {
            atMs: Date.now(),
            results: Promise.all([passes(jobs.count('open')), passes(storage?.check())]),
          };
        const [hasJobs, hasStorage] = await last.results;
        const status = stop.aborted ? 'draining' : hasJobs && hasStorage ? 'ok' : 'failing';
        return context.json(
          { status, checks: { jobs: hasJobs, storage: hasStorage } },
          status === 'ok' ? 200 : 503,
        );
      },
    },
    {
      ...{ id: 'getMetrics', method: 'get', path: '/metrics', summary: 'Get metrics for Prometheus' },
      response: { status: 200, content: 'text/plain' },
      handle: async (context) =>
        context.body(await metrics.registry.metrics(), 200, { 'content-type': metrics.registry.contentType }),
    },
  ];
}
