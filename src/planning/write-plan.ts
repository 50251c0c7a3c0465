import path from 'node:path';
import type { ClipProps, Plan } from '../clip/schema/plan-schema.ts';
import { writeUnlessEdited } from '../files/write-unless-edited.ts';
import type { JobOptions } from '../job.ts';
import { formatPlan } from '../plan-file/format-plan.ts';
import { applyStyle, type ClipStyle } from '../style/apply-style.ts';

export type PlanResult = {
  plan: Plan;
  /** Where it was written: plan.json, or plan.2.json if a person has edited that. With `promptOut`, the prompt. */
  file: string;
  /** The file of the recording's chapters, if a language model wrote them. */
  chapters?: string;
};

/** Styles the clips, and writes them as a plan in the folder `out`. */
export async function writePlan(
  clips: ClipProps[],
  style: ClipStyle,
  out: string,
  { onWarning }: JobOptions,
): Promise<PlanResult> {
  const plan: Plan = { version: 1, clips: clips.map((clip) => applyStyle(clip, style, out)) };
  const wanted = path.join(out, 'plan.json');
  const file = await writeUnlessEdited(wanted, formatPlan(plan));
  if (file !== wanted) {
    onWarning?.(
      `${wanted} has been edited, so it is kept, and the new plan is ${path.basename(file)}.\nTo render the edited one, run "reelwright render" on it.`,
    );
  }
  return { plan, file };
}
