import path from 'node:path';
import type { Aspect } from '../clip/geometry/aspect.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { applyStyle } from '../style/apply-style.ts';
import { isPresetFile } from '../style/preset.ts';
import { DEFAULT_TEMPLATE_NAME } from '../style/check-template.ts';
import { loadStyle } from '../style/load-style.ts';

/** Where a plan's `template` names a preset, puts what it says in its place, under the clip's own options. */
export async function expandPresets(given: ClipProps, folder: string): Promise<ClipProps> {
  let clip = await expand(given, folder);
  for (const [aspect, own] of Object.entries(given.aspects ?? {})) {
    if (!isPresetFile(own?.template)) continue;
    const {
      template,
      templateOptions = {},
      wordStyles,
      fonts,
    } = await expand({ ...given, fonts: clip.fonts, ...own }, folder);
    const expanded = { ...own, template, templateOptions, wordStyles };
    clip = { ...clip, fonts, aspects: { ...clip.aspects, [aspect as Aspect]: expanded } };
  }
  return clip;
}

async function expand(clip: ClipProps, folder: string): Promise<ClipProps> {
  if (!isPresetFile(clip.template)) return clip;
  const file = path.isAbsolute(clip.template) ? clip.template : path.join(folder, clip.template);
  const { template = DEFAULT_TEMPLATE_NAME, options, ...style } = await loadStyle({ template: file });
  return applyStyle(clip, { ...style, template, options: { ...options, ...clip.templateOptions } }, folder);
}
