import path from 'node:path';
import type { PreviewedClip } from '../../compositions/previews/preview.ts';
import { fieldPath } from '../clip/schema/validate.ts';
import { InputError } from '../errors.ts';
import { PACKAGE_ROOT } from '../files/package-root.ts';
import type { JobOptions } from '../job.ts';
import { readPlan } from '../plan-file/read-plan.ts';
import { playableFootage } from '../render/browser/playable-footage.ts';
import { checkClip } from '../render/check-clip.ts';
import { expandPresets } from '../render/expand-presets.ts';
import { loadStyle } from '../style/load-style.ts';
import { applyStyle } from '../style/apply-style.ts';
import { playableMix } from '../render/browser/playable-mix.ts';
import { DEFAULT_TEMPLATE_NAME } from '../style/check-template.ts';
import { isPresetFile, templateBeside } from '../style/preset.ts';
import { readBrandKit } from '../style/read-brand-kit.ts';
import { readSettings } from '../style/read-settings.ts';
import { isFileLook, nameLook, resolveLook } from './look-name.ts';

export type PreviewOptions = JobOptions & {
  plan?: string;
  template?: string;
  brand?: string;
  urlOf: (file: string) => string;
  /** Told of each plan, brand kit, preset and template before it is read. */
  willRead: (file: string) => Promise<void>;
};

const DEMO_FOLDER = path.join(PACKAGE_ROOT, 'public/demo');

/** A plan's clips, or the demo, as a browser can play them. */
export async function loadPreviews({
  plan,
  template,
  brand,
  urlOf,
  willRead,
  signal,
  onProgress,
  onWarning,
}: PreviewOptions): Promise<PreviewedClip[]> {
  const folder = plan ? path.dirname(plan) : '.';
  for (const file of [plan, brand]) if (file) await willRead(file);
  const { clips: given } = await readPlan(plan ?? path.join(DEMO_FOLDER, 'plan.json'), { onWarning });
  if (given.length === 0)
    throw new InputError(`${plan} has no clips.\nGive another plan, or none for the demo.`);
  const chosen = template ?? (brand && (await readBrandKit(brand)).template);
  const named = given.flatMap((clip) =>
    [clip, ...Object.values(clip.aspects ?? {})].flatMap((look) => look?.template ?? []),
  );
  const looks = [
    ...(chosen ? [resolveLook('.', chosen)] : []),
    ...named.map((look) => resolveLook(folder, look)),
  ];
  await announce(new Set(looks), willRead);
  const style = await loadStyle({ template, brand });

  const clips: PreviewedClip[] = [];
  for (const [index, planned] of given.entries()) {
    onProgress?.({ stage: 'prepare', task: 'Preparing the footage', progress: index / given.length });
    const placed = plan ? planned : { ...planned, source: path.join(DEMO_FOLDER, planned.source) };
    const nameOf = (field: PropertyKey[]): string =>
      `${plan ?? 'The demo'}: ${fieldPath(['clips', index, ...field])}`;
    const styled = applyStyle(await expandPresets(placed, folder), style, folder);
    const checked = await checkClip(styled, { folder, nameOf }, signal);
    const footage = await playableFootage(checked, { urlOf, signal });
    const mix = await playableMix(checked, { urlOf, signal });
    if (mix) footage[checked.clip.source] = { ...footage[checked.clip.source]!, mix };
    const look = chosen ? nameLook(folder, chosen) : (planned.template ?? DEFAULT_TEMPLATE_NAME);
    clips.push({ clip: checked.clip, footage, look });
  }
  onProgress?.({ stage: 'prepare', task: 'Preparing the footage', progress: 1 });
  return clips;
}

/** Names the files among these looks, and those that the presets among them extend. */
async function announce(looks: Set<string>, willRead: PreviewOptions['willRead']): Promise<void> {
  for (const look of looks) {
    if (isFileLook(look)) await willRead(look);
    // What is wrong with a preset is said when it is loaded.
    const settings = isPresetFile(look)
      ? await readSettings(look, 'preset').catch(() => undefined)
      : undefined;
    if (typeof settings?.extends === 'string') looks.add(templateBeside(look, settings.extends));
  }
}
