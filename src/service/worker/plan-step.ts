import { copyFile, mkdtemp, rename } from 'node:fs/promises';
import path from 'node:path';
import type { Plan } from '../../clip/schema/plan-schema.ts';
import { clipResult } from '../../render/render-result.ts';
import { isUsedAsMedia } from '../guards/check-media.ts';
import { identifyMedia } from '../guards/identify-media.ts';
import type { ClipSummary } from '../jobs/job.ts';
import { inputOf, type JobRequest } from '../jobs/job-request.ts';
import { mapPlanFiles, planFiles } from '../jobs/request-files.ts';
import type { Outcome } from '../jobs/transitions.ts';
import { isInstalled } from '../styles/list-styles.ts';
import { nameInPlan, placeInPlan, placeInRequest } from '../styles/place-styles.ts';
import { storeUpload } from '../uploads/upload.ts';
import { gatherRequest, type LocalFile } from './gather-files.ts';
import type { TaskContext } from './task-context.ts';
import { withNeededFiles } from './with-needed-files.ts';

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
  const out = path.join(context.folder, 'out');
  if (given.kind === 'render') return checkPlan(context, given, out);

  const { request, files } = await gatherRequest(context, given);
  const made = await context.run('plan', { ...inputOf(placeInRequest(request, context.styles)), out });
  const plan = nameInPlan(made.plan, context.styles, out);
  return sharePlan(
    context,
    // Its `$schema` is a file in the task's folder.
    mapPlanFiles({ version: plan.version, clips: plan.clips }, ({ file }) => path.resolve(out, file)),
    files,
  );
}

/** Checking reads only the header and the ends of each recording. */
function checkPlan(context: TaskContext, given: JobRequest & { kind: 'render' }, out: string): Promise<Plan> {
  const files = planFiles(given.plan);
  return withNeededFiles(context, {
    files,
    stretches: new Map(files.filter(({ use }) => use === 'footage').map(({ file }) => [file, []])),
    async run(gathered, { run }) {
      const plan = mapPlanFiles(given.plan, ({ file }) => gathered.get(file)!.path);
      await run('check', { ...given.options, plan: placeInPlan(plan, context.styles), out });
      return sharePlan(context, plan, [...gathered.values()]);
    },
  });
}

/** Stores what was downloaded or made for a plan, and names each file by its upload, which any worker can find. */
async function sharePlan(context: TaskContext, plan: Plan, gathered: LocalFile[]): Promise<Plan> {
  const { backend, storage, sources, job, folder, hooks } = context;
  const known = new Map(gathered.map((local) => [local.path, local]));
  const ids = new Map(gathered.map((local) => [local.path, local.uploadId]));
  for (const named of planFiles(plan)) {
    const { file } = named;
    if (ids.get(file)) continue;
    if (isInstalled(file, context.stylesFolder)) {
      ids.set(file, await storeInstalled(context, file, isUsedAsMedia(named)));
      continue;
    }
    if (!file.startsWith(folder + path.sep))
      throw new Error(`The plan names ${path.basename(file)}, which is not the job's own.`);
    const media = known.get(file)?.media ?? (isUsedAsMedia(named) ? await identifyMedia(file) : null);
    const upload = await storeUpload(backend, storage, { file, media, madeBy: job.id, signal: hooks.signal });
    await sources.borrow(storage, upload, hooks.signal, (cached) => rename(file, cached));
    ids.set(file, upload.id);
  }
  return mapPlanFiles(plan, ({ file, use }) => ids.get(file) + (use === 'lut' ? '.cube' : ''));
}

/** Stores a brand's logo or font with the job. It is the operator's own, so it may be an SVG. */
async function storeInstalled(context: TaskContext, installed: string, isMedia: boolean): Promise<string> {
  const { backend, storage, job, folder, hooks } = context;
  // Storage may link to the file that it is given, and the operator may edit this one.
  const file = path.join(await mkdtemp(path.join(folder, 'style-')), path.basename(installed));
  await copyFile(installed, file);
  const media = isMedia ? { durationMs: 0 } : null;
  return (await storeUpload(backend, storage, { file, media, madeBy: job.id, signal: hooks.signal })).id;
}
