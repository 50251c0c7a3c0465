import { rename } from 'node:fs/promises';
import path from 'node:path';
import type { Plan } from '../../clip/schema/plan-schema.ts';
import { clipResult } from '../../render/render-result.ts';
import { isUsedAsMedia } from '../guards/check-media.ts';
import { identifyMedia } from '../guards/identify-media.ts';
import type { ClipSummary } from '../jobs/job.ts';
import { inputOf, type JobRequest } from '../jobs/job-request.ts';
import { mapPlanFiles, planFiles } from '../jobs/request-files.ts';
import type { Outcome } from '../jobs/transitions.ts';
import { storeUpload } from '../uploads/upload.ts';
import { gatherRequest, type LocalFile } from './gather-files.ts';
import type { TaskContext } from './task-context.ts';

type PlanRequest = Extract<JobRequest, { kind: 'clip' | 'plan' | 'render' }>;

/** Makes a job's plan, or checks the one that came with it, and names the clips to render. */
export async function planStep(context: TaskContext, request: PlanRequest): Promise<Outcome> {
  const { plans } = context.backend;
  const { requestId } = context.job;
  // The first plan on record stands, so that clips never come from two attempts that chose differently.
  const made = (await plans.get(requestId)) ?? (await makePlan(context, request));
  const plan = (await plans.update(requestId, (earlier) => earlier ?? made))!;
  return request.kind === 'plan'
    ? {}
    : { clipsToRender: plan.clips.map((clip) => summarize(clipResult(clip))) };
}

export function summarize({
  id,
  title,
  score,
  reason,
  segments,
  durationMs,
  doubts,
}: ClipSummary): ClipSummary {
  return { id, title, score, reason, segments, durationMs, doubts };
}

async function makePlan(context: TaskContext, given: PlanRequest): Promise<Plan> {
  const { request, files } = await gatherRequest(context, given);
  const out = path.join(context.folder, 'out');
  if (request.kind === 'render') {
    await context.run('check', { ...request.options, plan: request.plan, out });
    return sharePlan(context, request.plan, files);
  }

  const { plan } = await context.run('plan', { ...inputOf(request), out });
  return sharePlan(
    context,
    // Its `$schema` is a file in the task's folder.
    mapPlanFiles({ version: plan.version, clips: plan.clips }, ({ file }) => path.resolve(out, file)),
    files,
  );
}

/** Stores what was downloaded or made for a plan, and names each file by its upload, which any worker can find. */
async function sharePlan(context: TaskContext, plan: Plan, gathered: LocalFile[]): Promise<Plan> {
  const { backend, storage, sources, job, folder, hooks } = context;
  const known = new Map(gathered.map((local) => [local.path, local]));
  const ids = new Map(gathered.map((local) => [local.path, local.uploadId]));
  for (const named of planFiles(plan)) {
    const { file } = named;
    if (ids.get(file)) continue;
    if (!file.startsWith(folder + path.sep))
      throw new Error(`The plan names ${path.basename(file)}, which is not the job's own.`);
    const media = known.get(file)?.media ?? (isUsedAsMedia(named) ? await identifyMedia(file) : null);
    const upload = await storeUpload(backend, storage, { file, media, madeBy: job.id, signal: hooks.signal });
    await sources.borrow(storage, upload, hooks.signal, (cached) => rename(file, cached));
    ids.set(file, upload.id);
  }
  return mapPlanFiles(plan, ({ file, use }) => ids.get(file) + (use === 'lut' ? '.cube' : ''));
}
