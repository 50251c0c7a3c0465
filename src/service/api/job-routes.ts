import { buffer } from 'node:stream/consumers';
import { z } from 'zod';
import { parseJson } from '../../files/parse-json.ts';
import { checkFields, Refusal } from '../faults.ts';
import { changeJob } from '../jobs/change-job.ts';
import { describeJob, jobViewSchema } from '../jobs/describe-job.ts';
import { hasEnded, STATUSES } from '../jobs/job.ts';
import { parseJobRequest, REQUEST_SCHEMAS } from '../jobs/job-request.ts';
import { removeJob } from '../jobs/remove-job.ts';
import { submitJob } from '../jobs/submit-job.ts';
import { cancelJob } from '../jobs/transitions.ts';
import type { Service } from '../service.ts';
import { idAt } from '../store/table.ts';
import { baseUrlOf, describeWithPlan, findJob } from './find-job.ts';
import { limitBody } from './limit-body.ts';
import { defineRoute, type ApiContext, type Route } from './route.ts';

const acceptedSchema = z.object({
  id: z.string(),
  status: z.enum(STATUSES),
  webhookSecret: z
    .string()
    .optional()
    .describe("Signs this job's webhook, if the service has no secret of its own."),
});

const listQuery = z.object({
  status: z.enum(STATUSES).optional(),
  limit: z.coerce.number().int().min(1).max(200).default(50),
  cursor: z
    .base64url()
    .max(200)
    .refine((cursor) => /\/job_\w+$/.test(fromCursor(cursor)), 'is not the nextCursor of a page')
    .optional(),
});
const fromCursor = (cursor: string): string => Buffer.from(cursor, 'base64url').toString();

async function readJson({ settings }: Service, { env }: ApiContext): Promise<unknown> {
  // TextDecoder drops the byte-order mark that some Windows tools send.
  const text = new TextDecoder().decode(
    await buffer(limitBody(env.incoming, settings.maxJson, '--max-json')),
  );
  return checkFields([], (nameOf) => parseJson(text, nameOf([])));
}

export const jobRoutes = (service: Service): Route[] => [
  defineRoute({
    ...{ id: 'createJob', method: 'post', path: '/v1/jobs', summary: 'Start a job' },
    headers: z.object({ 'Idempotency-Key': z.string().min(1).max(255).optional() }),
    body: z.union(Object.values(REQUEST_SCHEMAS)),
    response: { status: 202, content: acceptedSchema },
    async handle(context, { headers }) {
      const { id, status, webhook } = await submitJob(service, {
        request: await parseJobRequest(await readJson(service, context)),
        idempotencyKey: headers['Idempotency-Key'],
        baseUrl: baseUrlOf(service, context),
      });
      return context.json({ id, status, webhookSecret: webhook?.secret }, 202, {
        location: `/v1/jobs/${id}`,
      });
    },
  }),
  defineRoute({
    ...{
      id: 'listJobs',
      method: 'get',
      path: '/v1/jobs',
      summary: 'List jobs, newest first, without their plans',
    },
    query: listQuery,
    response: {
      status: 200,
      content: z.object({
        jobs: z.array(jobViewSchema.omit({ plan: true })),
        nextCursor: z.string().nullable(),
      }),
    },
    async handle(context, { query: { status, limit, cursor } }) {
      const found = await service.jobs.list(status ?? 'all', {
        before: cursor && fromCursor(cursor),
        limit: limit + 1,
      });
      const page = found.slice(0, limit);
      const jobs = await Promise.all(page.map((position) => service.jobs.get(idAt(position))));
      return context.json({
        jobs: jobs.flatMap((job) => (job ? describeJob(job, baseUrlOf(service, context)) : [])),
        nextCursor: found.length > limit ? Buffer.from(page.at(-1)!).toString('base64url') : null,
      });
    },
  }),
  defineRoute({
    ...{ id: 'getJob', method: 'get', path: '/v1/jobs/:id', summary: "Get a job's status, plan and files" },
    response: { status: 200, content: jobViewSchema },
    handle: async (context) =>
      context.json(await describeWithPlan(service, context, await findJob(service, context))),
  }),
  defineRoute({
    ...{
      id: 'cancelJob',
      method: 'post',
      path: '/v1/jobs/:id/cancel',
      summary: 'Stop a job, and keep its finished clips',
    },
    response: { status: 200, content: jobViewSchema },
    async handle(context) {
      await changeJob(service, (await findJob(service, context)).id, cancelJob);
      const job = await findJob(service, context);
      if (job.status === 'cancelled') return context.json(await describeWithPlan(service, context, job));
      throw new Refusal(`id names a job that has already ended as ${job.status}.\nTo remove it, delete it.`, {
        code: 'conflict',
        field: 'id',
      });
    },
  }),
  defineRoute({
    ...{
      id: 'deleteJob',
      method: 'delete',
      path: '/v1/jobs/:id',
      summary: 'Stop a job, and remove it and its files',
    },
    response: { status: 204 },
    async handle(context) {
      const job = await findJob(service, context);
      // Nothing is written for a job that is over, so that deleting it works on a full disk.
      if (!hasEnded(job) || job.webhook?.status === 'pending')
        await changeJob(service, job.id, (current, now) => ({
          ...cancelJob(current, now),
          webhook: undefined,
        }));
      await removeJob(service, service.storage, job);
      return context.body(null, 204);
    },
  }),
];
