import { Refusal } from '../faults.ts';
import { describeJob, type JobView } from '../jobs/describe-job.ts';
import { JOB_ID, type Job } from '../jobs/job.ts';
import type { Service } from '../service.ts';
import type { ApiContext } from './route.ts';

/** The job that a route's `:id` names. */
export async function findJob({ jobs }: Service, context: ApiContext): Promise<Job> {
  const id = context.req.param('id') ?? '';
  const job = JOB_ID.test(id) ? await jobs.get(id) : undefined;
  if (job) return job;
  throw new Refusal('id names no job. It may have expired or been deleted.\nList the jobs at /v1/jobs.', {
    code: 'not_found',
    field: 'id',
  });
}

export const baseUrlOf = ({ settings }: Service, { req }: ApiContext): string =>
  settings.publicUrl?.replace(/\/+$/, '') ?? new URL(req.url).origin;

export const describeWithPlan = async (service: Service, context: ApiContext, job: Job): Promise<JobView> =>
  describeJob(job, baseUrlOf(service, context), await service.plans.get(job.requestId));
