import { streamSSE } from 'hono/streaming';
import { Unavailable } from '../faults.ts';
import { describeJob } from '../jobs/describe-job.ts';
import { hasEnded, type Job } from '../jobs/job.ts';
import type { Service } from '../service.ts';
import { baseUrlOf, findJob } from './find-job.ts';
import type { Route } from './route.ts';

const LOOK_EVERY_MS = 400;
/** Proxies close a stream that is silent for a minute. */
const KEEP_ALIVE_MS = 15_000;

/** Each event is the job's whole state, so a client that reconnects has missed nothing. `closing` ends every stream. */
export const eventsRoute = (service: Service, closing: AbortSignal): Route => ({
  id: 'watchJob',
  method: 'get',
  path: '/v1/jobs/:id/events',
  summary: 'Follow a job: "progress" events, then one of "done", "failed" and "cancelled"',
  response: { status: 200, content: 'text/event-stream' },
  async handle(context) {
    let job: Job | undefined = await findJob(service, context);
    context.header('x-accel-buffering', 'no');
    return streamSSE(context, async (stream) => {
      let sent = { data: '', atMs: 0 };
      while (job && !stream.aborted) {
        const data = JSON.stringify(describeJob(job, baseUrlOf(service, context)));
        if (data !== sent.data || Date.now() - sent.atMs > KEEP_ALIVE_MS) {
          await stream.writeSSE({ event: hasEnded(job) ? job.status : 'progress', data });
          sent = { data, atMs: Date.now() };
        }
        if (hasEnded(job) || closing.aborted) return;
        await stream.sleep(LOOK_EVERY_MS);
        job = await service.jobs
          .get(job.id)
          .catch((error: unknown) => (error instanceof Unavailable ? job : undefined));
      }
    });
  },
});
