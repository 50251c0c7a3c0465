import path from 'node:path';
import type { PreviewedClip } from '../../compositions/previews/preview.ts';
import { fieldPath } from '../clip/schema/validate.ts';
import { InputError } from '../errors.ts';
import { PACKAGE_ROOT } from '../files/package-root.ts';
import type { JobOptions } from '../job.ts';
import { planPath } from '../plan-file/plan-path.ts';
import { readPlan } from '../plan-file/read-plan.ts';
import { playableFootage } from '../render/browser/playable-footage.ts';
import { checkClip } from '../render/check-clip.ts';
import { expandPresets } from '../render/expand-presets.ts';
import { loadStyle } from '../style/load-style.ts';
import { applyStyle } from '../style/apply-style.ts';
import { findOwnTemplates } from './find-own-templates.ts';
import { playableMix } from '../render/browser/playable-mix.ts';

type Options = JobOptions & {
  plan?: string;
  template?: string;
  brand?: string;
  urlOf: (file: string) => string;
};

const DEMO_FOLDER = path.join(PACKAGE_ROOT, 'public/demo');

/** A plan's clips, or the demo, as a browser can play them; and the user's template files, by name. */
export async function loadPreviews({
  plan,
  template,
  brand,
  urlOf,
  signal,
  onProgress,
  onWarning,
}: Options): Promise<{ clips: PreviewedClip[]; files: Record<string, string> }> {
  const folder = plan ? path.dirname(plan) : '.';
  const { clips: given } = await readPlan(plan ?? path.join(DEMO_FOLDER, 'plan.json'), { onWarning });
  if (given.length === 0)
    throw new InputError(`${plan} has no clips.\nGive another plan, or none for the demo.`);
  const style = await loadStyle({ template, brand });

  const clips: PreviewedClip[] = [];
  const files = new Map<string, string>();
  for (const [index, planned] of given.entries()) {
    onProgress?.({ stage: 'prepare', task: 'Preparing the footage', progress: index / given.length });
    const placed = plan ? planned : { ...planned, source: path.join(DEMO_FOLDER, planned.source) };
    const nameOf = (field: PropertyKey[]): string =>
      `${plan ?? 'The demo'}: ${fieldPath(['clips', index, ...field])}`;
    const styled = applyStyle(await expandPresets(placed, folder), style, folder);
    const checked = await checkClip(styled, { folder, nameOf }, signal);
    for (const [name, { file }] of Object.entries(checked.templates ?? {}))
      files.set(name, path.resolve(file));
    const footage = await playableFootage(checked, { urlOf, signal });
    const mix = await playableMix(checked, { urlOf, signal });
    if (mix) footage[checked.clip.source] = { ...footage[checked.clip.source]!, mix };
    clips.push({ clip: checked.clip, footage });
  }
  onProgress?.({ stage: 'prepare', task: 'Preparing the footage', progress: 1 });

  const named = new Set(files.values());
  for (const file of await findOwnTemplates(process.cwd())) {
    if (!named.has(file)) files.set(planPath(folder, file), file);
  }
  return { clips, files: Object.fromEntries(files) };
}
