import path from 'node:path';
import { InputError, ReelwrightError } from '../../errors.ts';
import { renderJobOptions } from '../jobs/job-options.ts';
import type { JobRequest } from '../jobs/job-request.ts';
import { mapPlanFiles, planFiles } from '../jobs/request-files.ts';
import type { Outcome } from '../jobs/transitions.ts';
import { gatherFiles } from './gather-files.ts';
import { summarize } from './plan-step.ts';
import { storeResults } from './store-results.ts';
import type { TaskContext } from './task-context.ts';

/** Renders one clip of a job's plan, in all its aspects, since they share their sound and sprites. */
export async function renderStep(context: TaskContext, request: JobRequest, index: number): Promise<Outcome> {
  const whole = await context.backend.plans.get(context.job.requestId);
  if (!whole) throw new Error("The job's plan is no longer on record.");
  const files = await gatherFiles(
    context,
    planFiles(whole).filter(({ field: [, , clipIndex] }) => clipIndex === index),
  );
  const plan = mapPlanFiles({ ...whole, clips: [whole.clips[index]!] }, ({ file }) => files.get(file)!.path);
  const out = path.join(context.folder, 'out');
  const options = renderJobOptions.strip().parse(request.options);
  const { clips, failures } = await context.run('render', { ...options, plan, out, contactSheet: false });
  if (failures[0]) {
    const { id, message, code } = failures[0];
    throw new (code === 'bad_input' ? InputError : ReelwrightError)(`${id}: ${message}`, { code });
  }
  return { clip: summarize(clips[0]!), files: await storeResults(context, out, clips[0]!.files) };
}
