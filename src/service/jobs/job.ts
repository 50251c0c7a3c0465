import { z } from 'zod';
import type { Aspect } from '../../clip/geometry/aspect.ts';
import type { ClipResult, RenderedFile } from '../../render/render-result.ts';
import { positionAt, type TableSpec } from '../store/table.ts';

export const JOB_ID: RegExp = /^job_[\da-f]{24}$/;
export const STATUSES = ['queued', 'running', 'done', 'failed', 'cancelled'] as const;
export const KINDS = ['clip', 'plan', 'render', 'caption', 'dub'] as const;

export const faultSchema = z.object({
  code: z.enum(['bad_input', 'unavailable', 'worker_lost', 'failed']),
  message: z.string(),
  field: z.string().optional(),
});

export type Fault = z.infer<typeof faultSchema>;
/** A whole recording has no `doubts`, and nor has the record of an earlier version's job. */
export type ClipSummary = Omit<ClipResult, 'files' | 'subtitles' | 'doubts'> &
  Partial<Pick<ClipResult, 'doubts'>>;
export type StoredFile = {
  name: string;
  bytes: number;
  aspect?: Aspect;
  engine?: RenderedFile['engine'];
  isExtra?: boolean;
};

export type Task = {
  status: 'queued' | 'running' | 'done' | 'failed';
  round: number;
  /** Names the attempt that may report on the task. Any other has lost it. */
  holder?: string;
  /** How the attempts that went wrong ended. */
  setbacks: Fault['code'][];
  /** The last of them. */
  error?: Fault;
  notBefore?: number;
  progress: number;
  activity?: string;
  /** What the task renders, if it is a clip's. */
  clip?: ClipSummary;
  files: StoredFile[];
};

export type Webhook = {
  url: string;
  /** Only where the service has none of its own. */
  secret?: string;
  /** What the links in its body begin with. */
  baseUrl: string;
  status: 'pending' | 'delivered' | 'failed';
  attempts: number;
  notBefore?: number;
  error?: string;
};

/** The settings of the API that took the job. They travel with it, so that a worker needs only to find Redis. */
export type Terms = {
  storage: string;
  styles?: string;
  allowHosts: string[];
  maxBytes: number;
  maxDurationMs: number;
  maxAttempts: number;
  taskTimeoutMs: number;
};

/** All that changes about a job. Its request and its plan, which can be large, are rows of their own. */
export type Job = {
  id: string;
  kind: (typeof KINDS)[number];
  status: (typeof STATUSES)[number];
  /** The id of its request and of its plan. */
  requestId: string;
  terms: Terms;
  createdAt: string;
  startedAt?: string;
  finishedAt?: string;
  /** The first plans, captions or dubs. Each of the rest renders one clip of the plan. */
  tasks: Task[];
  warnings: string[];
  webhook?: Webhook;
};

export const hasEnded = ({ status }: Job): boolean => status !== 'queued' && status !== 'running';
export const jobFolder = (id: string): string => `jobs/${id}`;
export const jobFileKey = (id: string, name: string): string => `${jobFolder(id)}/${name}`;

/** A job is `open` while it has work or a webhook to come, and `closed` after, in the order in which jobs ended. */
export const JOBS: TableSpec<Job> = {
  name: 'jobs',
  positionsOf(job) {
    const created = positionAt(job.createdAt, job.id);
    const isOpen = !hasEnded(job) || job.webhook?.status === 'pending';
    return {
      all: created,
      [job.status]: created,
      [isOpen ? 'open' : 'closed']: isOpen ? created : positionAt(job.finishedAt!, job.id),
    };
  },
};
