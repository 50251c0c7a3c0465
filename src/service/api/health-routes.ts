import { z } from 'zod';
import { checkRoom } from '../../files/check-room.ts';
import { withWorkFolder } from '../../files/with-work-folder.ts';
import type { Backend } from '../open-backend.ts';
import type { Storage } from '../storage/storage.ts';
import type { Route } from './route.ts';

const healthSchema = z.object({
  status: z.enum(['ok', 'failing', 'draining']),
  checks: z.object({ jobs: z.boolean(), storage: z.boolean() }),
  problem: z.string().optional().describe('Set when storage fails for a full disk or an unwritable cache.'),
});

/** Anyone may ask for health, and that must not become a way to flood the bucket. */
const FRESH_MS = 1000;

const NO_ROOM = 'A disk is full, or the cache cannot be written.';

const passes = (check: Promise<unknown> | undefined): Promise<boolean> =>
  Promise.allSettled([check]).then(([{ status }]) => status === 'fulfilled');

const checkCache = (): Promise<void> => withWorkFolder((folder) => checkRoom(folder));

export function healthRoutes(
  { jobs, metrics, storage }: Backend & { storage?: Storage },
  stop: AbortSignal,
  otherFolders: string[] = [],
): Route[] {
  const checkDisks = (): Promise<unknown> =>
    Promise.all([
      checkCache(),
      ...[...otherFolders, ...(storage?.local ? [storage.local.staging] : [])].map((folder) =>
        checkRoom(folder),
      ),
    ]);
  let last = { atMs: 0, results: Promise.resolve([false, false, false]) };
  return [
    {
      ...{ id: 'getHealth', method: 'get', path: '/healthz', summary: 'Answer 503 unless work can be taken' },
      isPublic: true,
      response: { status: 200, content: healthSchema },
      async handle(context) {
        if (Date.now() - last.atMs > FRESH_MS)
          last = {
            atMs: Date.now(),
            results: Promise.all([
              passes(jobs.count('open')),
              passes(storage?.check()),
              passes(checkDisks()),
            ]),
          };
        const [hasJobs, hasStorage, hasRoom] = await last.results;
        const status = stop.aborted ? 'draining' : hasJobs && hasStorage && hasRoom ? 'ok' : 'failing';
        return context.json(
          {
            status,
            checks: { jobs: hasJobs, storage: hasStorage && hasRoom },
            problem: hasRoom ? undefined : NO_ROOM,
          },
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
