import { z } from 'zod';
import type { Answer } from './answer-call.ts';
import type { BackgroundJobs, JobState } from './create-background-jobs.ts';
import { defineTool, type Tool } from './tool.ts';

/** Clients give up on a call after 60 s, whatever its progress. */
const WAIT_SECONDS = { usual: 30, most: 50 };

const jobId = z.string().min(1).describe('From a call with "background": true.');

const describeJob = (state: JobState): Answer => ({
  ...state,
  ...(state.status === 'running' && {
    next: 'Call get_job with this jobId until its status is not "running".',
  }),
});

/** Lets a tool that can take minutes be started as a job. */
export const withBackground = (tool: Tool, jobs: BackgroundJobs): Tool => ({
  ...tool,
  description: `${tool.description} On a recording this can take minutes: pass "background": true, then poll get_job.`,
  input: tool.input.extend({
    background: z.boolean().optional().describe('Answer at once with a jobId, and go on working.'),
  }),
  work: async ({ background, ...input }, call) =>
    background
      ? describeJob(jobs.start(tool.name, (job) => tool.work(input, { ...call, job })))
      : tool.work(input, call),
});

export const jobTools = (jobs: BackgroundJobs): Tool[] => [
  defineTool({
    name: 'get_job',
    description: "Get a background job's status and progress, and its result once it has ended.",
    input: z.strictObject({
      jobId,
      waitSeconds: z
        .number()
        .min(0)
        .max(WAIT_SECONDS.most)
        .default(WAIT_SECONDS.usual)
        .describe('How long to wait for it to end.'),
    }),
    isReadOnly: true,
    work: async (input, { job }) =>
      describeJob(await jobs.wait(input.jobId, input.waitSeconds * 1000, job.signal)),
  }),
  defineTool({
    name: 'cancel_job',
    description: 'Stop a background job. Files that are finished are kept.',
    input: z.strictObject({ jobId }),
    work: async (input) => describeJob(await jobs.cancel(input.jobId)),
  }),
  defineTool({
    name: 'list_jobs',
    description: 'List the background jobs, without their results.',
    input: z.object({}),
    isReadOnly: true,
    work: async () => ({ jobs: jobs.list().map(({ result: _result, ...state }) => state) }),
  }),
];
