import { z } from 'zod';
import { doubt } from '../../clip/doubts.ts';
import { planSchema, type Plan } from '../../clip/schema/plan-schema.ts';
import { faultSchema, hasEnded, KINDS, STATUSES, type Job, type StoredFile, type Task } from './job.ts';

const fileSchema = z.object({
  name: z.string(),
  url: z.url(),
  bytes: z.int(),
  aspect: z.string().optional(),
  engine: z.enum(['fast', 'remotion']).optional(),
});

const clipSchema = z.object({
  id: z.string(),
  title: z.string().nullable(),
  score: z.number().nullable(),
  reason: z.string().nullable(),
  segments: z.array(z.object({ startMs: z.number(), endMs: z.number() })),
  durationMs: z.number(),
  doubts: z.array(doubt).describe('What to look at before posting. Empty for a clean clip.'),
  status: z.enum(STATUSES),
  error: faultSchema.optional(),
  files: z.array(fileSchema).describe('The video in each aspect, or the result of captioning or dubbing.'),
  extras: z.array(fileSchema).describe('What is written beside them, such as subtitles.'),
});

export const jobViewSchema = z.object({
  id: z.string(),
  kind: z.enum(KINDS),
  status: z.enum(STATUSES),
  progress: z.number().min(0).max(1),
  activity: z.string().optional().describe('What is being done now.'),
  createdAt: z.iso.datetime(),
  startedAt: z.iso.datetime().optional(),
  finishedAt: z.iso.datetime().optional(),
  retries: z.int().describe('How many attempts at its tasks went wrong and were made again.'),
  error: faultSchema.optional().describe('Why the job failed.'),
  warnings: z.array(z.string()),
  clips: z.array(clipSchema),
  webhook: z
    .object({
      status: z.enum(['pending', 'delivered', 'failed']),
      attempts: z.int(),
      error: z.string().optional(),
    })
    .optional(),
  plan: planSchema.optional().describe('Its files are upload ids, so it can be edited and posted as a job.'),
});

export type JobView = z.infer<typeof jobViewSchema>;

/** Planning's part of the progress of a job that goes on to render. */
const PLANNING_SHARE = 0.2;

/** A job as clients see it. `baseUrl` is what its links begin with. */
export function describeJob(job: Job, baseUrl: string, plan?: Plan): JobView {
  const { id, kind, status, createdAt, startedAt, finishedAt, tasks, warnings, webhook } = job;
  const linked = ({ name, bytes, aspect, engine }: StoredFile): z.infer<typeof fileSchema> => ({
    ...{ name, bytes, aspect, engine },
    url: `${baseUrl}/v1/jobs/${id}/files/${encodeURIComponent(name)}`,
  });
  const isFailed = (task: Task): boolean => task.status === 'failed';
  const clips = tasks
    .filter(({ clip }) => clip)
    .map((task): JobView['clips'][number] => ({
      doubts: [],
      ...task.clip!,
      status: status === 'cancelled' && task.status !== 'done' && !isFailed(task) ? status : task.status,
      error: isFailed(task) ? task.error : undefined,
      files: task.files.filter(({ isExtra }) => !isExtra).map(linked),
      extras: task.files.filter(({ isExtra }) => isExtra).map(linked),
    }));
  return {
    ...{ id, kind, status, progress: Math.round(progressOf(job) * 1000) / 1000 },
    activity: hasEnded(job) ? undefined : tasks.find(({ activity }) => activity)?.activity,
    ...{ createdAt, startedAt, finishedAt },
    retries: tasks.reduce((sum, task) => sum + task.setbacks.length - Number(isFailed(task)), 0),
    error: status === 'failed' ? tasks.find(isFailed)?.error : undefined,
    ...{ warnings, clips },
    webhook: webhook && { status: webhook.status, attempts: webhook.attempts, error: webhook.error },
    plan,
  };
}

function progressOf({ kind, status, tasks: [first, ...clips] }: Job): number {
  if (status === 'done') return 1;
  if (kind !== 'clip' && kind !== 'render') return first!.progress;
  const rendered = clips.reduce((sum, { progress }) => sum + progress / clips.length, 0);
  return PLANNING_SHARE * first!.progress + (1 - PLANNING_SHARE) * rendered;
}
