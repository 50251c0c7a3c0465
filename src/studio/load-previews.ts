import path from 'node:path';
import type { PreviewedClip } from '../../compositions/studio/preview.ts';
import { isTemplateFile } from '../clip/template-files.ts';
import { fieldPath } from '../clip/validate.ts';
import { withTemplate } from '../clip/with-template.ts';
import { InputError } from '../errors.ts';
import { PACKAGE_ROOT } from '../files/package-root.ts';
import type { JobOptions } from '../job.ts';
import { planPath } from '../plan-file/plan-path.ts';
import { readPlan } from '../plan-file/read-plan.ts';
import { playableFootage } from '../render/browser/playable-footage.ts';
import { checkClip } from '../render/check-clip.ts';
import { findOwnTemplates } from './find-own-templates.ts';

type Options = JobOptions & { plan?: string; template?: string; urlOf: (file: string) => string };

const DEMO_FOLDER = path.join(PACKAGE_ROOT, 'public/demo');

/** A plan's clips, or the demo, as a browser can play them; and the user's template files, by name. */
export async function loadPreviews({
  plan,
  template,
  urlOf,
  signal,
  onProgress,
  onWarning,
}: Options): Promise<{ clips: PreviewedClip[]; files: Record<string, string> }> {
  const folder = plan ? path.dirname(plan) : '.';
  const { clips: given } = await readPlan(plan ?? path.join(DEMO_FOLDER, 'plan.json'), { onWarning });
  if (given.length === 0)
    throw new InputError(`${plan} has no clips.\nGive another plan, or none for the demo.`);
  const chosen = isTemplateFile(template) ? planPath(folder, template) : template;

  const clips: PreviewedClip[] = [];
  const files = new Map<string, string>();
  for (const [index, planned] of given.entries()) {
    onProgress?.({ task: 'Preparing the footage', progress: index / given.length });
    const placed = plan ? planned : { ...planned, source: path.join(DEMO_FOLDER, planned.source) };
    const nameOf = (field: PropertyKey[]): string =>
      chosen && field[0] === 'template' ? '--template' : `${plan}: ${fieldPath(['clips', index, ...field])}`;
    const checked = await checkClip(
      chosen ? withTemplate(placed, chosen) : placed,
      { folder, nameOf },
      signal,
    );
    for (const [name, { file }] of Object.entries(checked.templates ?? {}))
      files.set(name, path.resolve(file));
    clips.push({ clip: checked.clip, footage: await playableFootage(checked, { urlOf, signal }) });
  }
  onProgress?.({ task: 'Preparing the footage', progress: 1 });

  const named = new Set(files.values());
  for (const file of await findOwnTemplates(process.cwd())) {
    if (!named.has(file)) files.set(planPath(folder, file), file);
  }
  return { clips, files: Object.fromEntries(files) };
}
