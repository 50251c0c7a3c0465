import path from 'node:path';
import type { ClipProps, Plan } from '../clip/schema/plan-schema.ts';
import { writeUnlessEdited } from '../files/write-unless-edited.ts';
import type { JobOptions } from '../job.ts';
import { formatPlan } from '../plan-file/format-plan.ts';
import { applyStyle, type ClipStyle } from '../style/apply-style.ts';
import { checkPlacement } from './check-placement.ts';

export type PlanResult = {
  plan: Plan;
  /** Where it was written: plan.json, or plan.2.json if a person has edited that. With `promptOut`, the prompt. */
  file: string;
  /** The file of the recording's chapters, if a language model wrote them. */
  chapters?: string;
};

/** Styles the clips, notes what their text must cover, and writes them as a plan in the folder `out`. */
export async function writePlan(
  clips: ClipProps[],
  style: ClipStyle,
  out: string,
  job: JobOptions,
): Promise<PlanResult> {
  const styled = clips.map((clip) => applyStyle(clip, style, out));
  const plan: Plan = { version: 1, clips: await checkPlacement(styled, out, job) };
  const wanted = path.join(out, 'plan.json');
  const file = await writeUnlessEdited(wanted, formatPlan(plan));
  if (file !== wanted) {
    job.onWarning?.(
      `${wanted} has been edited, so it is kept, and the new plan is ${path.basename(file)}.\nTo render the edited one, run "reelwright render" on it.`,
    );
  }
  return { plan, file };
}
