import type { Plan } from '../clip/schema/plan-schema.ts';
import type { JobOptions } from '../job.ts';
import { createRenderer } from './create-renderer.ts';
import type { RenderOptions } from '../options/render-options.ts';
import type { RenderResult } from './render-result.ts';

/**
 * Renders plans, given as files or objects, with one bundle and one browser. Bad input throws an `InputError`
 * before anything is rendered. A clip that fails later is listed in `failures`, and the rest go on.
 *
 * @example
 * const { clips, failures } = await renderPlan('out/plan.json', { aspect: ['9:16'] });
 */
export async function renderPlan(
  plans: string | Plan | (string | Plan)[],
  options?: RenderOptions & JobOptions,
): Promise<RenderResult> {
  const renderer = createRenderer();
  try {
    return await renderer.render(plans, options);
  } finally {
    await renderer.close();
  }
}
