import path from 'node:path';
import { validate } from '../clip/schema/validate.ts';
import type { OnUsage } from '../highlights/select-options.ts';
import type { JobOptions } from '../job.ts';
import { renderOptionsSchema, type RenderOptions } from '../render/render-options.ts';
import { renderPlan } from '../render/render-plan.ts';
import type { RenderResult } from '../render/render-result.ts';
import { readBrandKit } from '../style/read-brand-kit.ts';
import { planClips } from '../planning/plan-clips.ts';
import type { PlanOptions } from '../planning/plan-options.ts';

export type MakeClipsOptions = PlanOptions & Omit<RenderOptions, 'only' | 'baseDir' | 'restyle'>;

/**
 * The main job: plans clips from a recording, and renders them. `plan` is the path of the plan file.
 *
 * @example
 * const { clips } = await makeClips({ media: 'talk.mp4', transcript: 'talk.srt', count: 3, aspect: ['9:16'] });
 */
export async function makeClips(
  options: MakeClipsOptions & JobOptions & OnUsage,
): Promise<RenderResult & { plan: string }> {
  validate(renderOptionsSchema, options);
  const { file } = await planClips(options);
  const aspect = options.aspect ?? (options.brand ? (await readBrandKit(options.brand)).sizes : undefined);
  return { ...(await renderPlan(file, { ...options, aspect, out: path.dirname(file) })), plan: file };
}
