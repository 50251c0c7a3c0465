import { existsSync } from 'node:fs';
import path from 'node:path';
import { ASPECTS } from '../../clip/geometry/aspect.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { InputError } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import { readPlan } from '../../plan-file/read-plan.ts';
import { outputFile } from '../../render/load-clips.ts';
import type { SiteOptions } from './site-options.ts';

export type RenderedClip = { clip: ClipProps; video: string };

/** The plans' clips that have been rendered, each with its video. The recordings themselves are not needed. */
export async function findRendered(
  plans: string[],
  { rendered, aspect = [...ASPECTS], only, onWarning }: SiteOptions & JobOptions,
): Promise<RenderedClip[]> {
  const found: RenderedClip[] = [];
  const ids: string[] = [];
  const unrendered: string[] = [];
  for (const plan of plans) {
    for (const clip of (await readPlan(plan, { onWarning })).clips) {
      if (ids.some((id) => id.toLowerCase() === clip.id.toLowerCase())) {
        throw new InputError(
          `${plan}: the id "${clip.id}" is used twice.\nGive each clip its own, since it names its page.`,
        );
      }
      ids.push(clip.id);
      if (only && !only.includes(clip.id)) continue;
      const video = aspect
        .map((each) => outputFile(rendered ?? path.dirname(plan), clip.id, each))
        .find(existsSync);
      if (video) found.push({ clip, video });
      else unrendered.push(clip.id);
    }
  }

  const unknown = only?.find((id) => !ids.includes(id));
  if (unknown !== undefined)
    throw new InputError(`No clip has the id "${unknown}".\nCheck it against the plan.`);
  if (found.length === 0) {
    throw new InputError(
      `${rendered ?? path.dirname(plans[0]!)} holds no clip of ${plans.join(' or ')} rendered in ${aspect.join(' or ')}.\n` +
        'Run "reelwright render" first, or name the folder of the videos with options.rendered.',
      { field: 'options.rendered' },
    );
  }
  if (unrendered.length > 0)
    onWarning?.(`These clips have not been rendered, so they get no page: ${unrendered.join(', ')}.`);
  return found;
}
