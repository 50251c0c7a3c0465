import type { Aspect } from '../clip/geometry/aspect.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { isTemplateFile } from '../clip/schema/template-files.ts';
import { planPath } from '../plan-file/plan-path.ts';
import { censorClip } from './censor-clip.ts';
import type { Preset } from './preset.ts';
import type { BrandKit } from './read-brand-kit.ts';

/** All that presets, a brand kit and their flags ask of a clip. */
export type ClipStyle = Omit<Preset, 'nameOf'> &
  Pick<BrandKit, 'logo' | 'censor'> & { bleep?: boolean; sizes?: Aspect[] };

/**
 * Writes a style into a clip, whose paths are relative to `folder`, so that the plan needs no preset or kit.
 * The style's options win, and another template drops the options that were meant for the old one.
 */
export function applyStyle(clip: ClipProps, style: ClipStyle, folder: string): ClipProps {
  const template = isTemplateFile(style.template) ? planPath(folder, style.template) : style.template;
  const kept = template === undefined || template === clip.template ? clip.templateOptions : {};
  const templateOptions = { ...kept, ...style.options };
  const fonts = style.fonts.map((font) => ({ ...font, file: planPath(folder, font.file) }));
  const logo = style.logo ? [{ ...style.logo, source: planPath(folder, style.logo.source) }] : [];
  return censorClip(
    {
      ...clip,
      template: template ?? clip.template,
      templateOptions: Object.keys(templateOptions).length > 0 ? templateOptions : undefined,
      wordStyles: joined(style.wordStyles, clip.wordStyles),
      fonts: joined(clip.fonts, fonts),
      overlays: joined(clip.overlays, logo),
      bleep: style.bleep ?? clip.bleep,
    },
    style.censor,
  );
}

/** Without repeats, so that a style can be applied twice. */
function joined<Item>(first: Item[] = [], second: Item[] = []): Item[] | undefined {
  const keyOf = (item: Item): string => JSON.stringify(Object.entries(item as object).sort());
  const items = [...new Map([...first, ...second].map((item) => [keyOf(item), item])).values()];
  return items.length > 0 ? items : undefined;
}
