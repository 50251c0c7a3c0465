import type { StyleOptions } from '../options/groups/style.ts';
import type { ClipStyle } from './apply-style.ts';
import { isPresetFile, type Preset } from './preset.ts';
import { readBrandKit } from './read-brand-kit.ts';
import { readCensorList } from './read-censor-list.ts';
import { readPresets } from './read-presets.ts';
import { checkTemplate } from './check-template.ts';

/** Reads and checks the presets, brand kit and list of words that options name. A preset wins over the kit. */
export async function loadStyle(given: StyleOptions): Promise<ClipStyle> {
  const { brand, censor = [], bleep, template: chosen } = given;
  const kit = brand === undefined ? undefined : await readBrandKit(brand);
  const named = chosen ?? kit?.template;
  const own = isPresetFile(named) ? await readPresets(named) : [];
  const presets = kit ? [kit.preset, ...own] : own;
  const template = own[0] ? own[0].template : named;
  const options = Object.assign({}, ...presets.map((preset) => preset.options));

  await checkTemplate({ template, templateOptions: options }, ([field, ...inner]) => {
    if (field === 'templateOptions')
      return writerOf(inner[0], presets)?.nameOf(inner) ?? `The option ${inner.join('.')}`;
    return own[0]?.nameOf(['extends']) ?? (chosen ? 'The template' : kit!.preset.nameOf(['template']));
  });
  return {
    template,
    options,
    fonts: presets.flatMap(({ fonts }) => fonts),
    wordStyles: presets.flatMap(({ wordStyles }) => wordStyles),
    logo: kit?.logo,
    sizes: kit?.sizes,
    censor: [...(kit?.censor ?? []), ...(typeof censor === 'string' ? await readCensorList(censor) : censor)],
    bleep,
  };
}

const writerOf = (option: PropertyKey | undefined, presets: Preset[]): Preset | undefined =>
  presets.findLast(({ options }) => option !== undefined && option in options);
