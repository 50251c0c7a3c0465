import { rm } from 'node:fs/promises';
import path from 'node:path';
import { InputError, ReelwrightError } from '../../errors.ts';
import { DAMAGE } from '../../render/faults/find-damage.ts';
import { renderJobOptions } from '../jobs/job-options.ts';
import type { JobRequest } from '../jobs/job-request.ts';
import { mapPlanFiles, planFiles } from '../jobs/request-files.ts';
import type { Outcome } from '../jobs/transitions.ts';
import { aspectsOf, placeInPlan } from '../styles/place-styles.ts';
import { summarize } from './plan-step.ts';
import { storeResults } from './store-results.ts';
import type { TaskContext } from './task-context.ts';
import { stretchesOf, withNeededFiles } from './with-needed-files.ts';

/** Renders one clip of a job's plan, in all its aspects, since they share their sound and sprites. */
export async function renderStep(context: TaskContext, request: JobRequest, index: number): Promise<Outcome> {
  const whole = await context.backend.plans.get(context.job.requestId);
  if (!whole) throw new Error("The job's plan is no longer on record.");
  const clip = whole.clips[index]!;
  const out = path.join(context.folder, 'out');
  const options = renderJobOptions.strip().parse(request.options);
  const aspect = await aspectsOf(request.options as typeof options, context.styles);
  const { clips, failures } = await withNeededFiles(context, {
    files: planFiles(whole).filter(({ field: [, , clipIndex] }) => clipIndex === index),
    stretches: stretchesOf(clip),
    async run(files, { run }) {
      await rm(out, { recursive: true, force: true });
      const local = mapPlanFiles({ ...whole, clips: [clip] }, ({ file }) => files.get(file)!.path);
      const plan = placeInPlan(local, context.styles);
      return run('render', { ...options, aspect, plan, out, contactSheet: false });
    },
    isSuspect: (result) =>
      result.failures.length > 0 || result.clips[0]!.doubts.some(({ kind }) => kind === DAMAGE),
  });
  if (failures[0]) {
    const { id, message, code } = failures[0];
    throw new (code === 'bad_input' ? InputError : ReelwrightError)(`${id}: ${message}`, { code });
  }
  return { clip: summarize(clips[0]!), files: await storeResults(context, out, clips[0]!.files) };
}
