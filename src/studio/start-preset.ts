import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { differing, type Options } from '../../compositions/previews/differing.ts';
import type { PreviewedClip } from '../../compositions/previews/preview.ts';
import { isPresetFile, type Preset } from '../style/preset.ts';
import { readPresets } from '../style/read-presets.ts';
import { resolveLook } from './look-name.ts';

export type PresetParts = Pick<Preset, 'options' | 'fonts' | 'wordStyles'>;

/**
 * What a new preset needs, besides extending its look, to give another recording the style that Studio shows: what a
 * plan or a brand kit adds to all the clips of that look. `folder` is the plan's.
 */
export async function startPreset(
  look: string,
  clips: PreviewedClip[],
  folder: string,
): Promise<PresetParts> {
  const bases = isPresetFile(look) ? await readPresets(resolveLook(folder, look)) : [];
  const own = clips.filter((each) => each.look === look).map(({ clip }) => clip);
  // A template that no clip uses is shown on the first, without its options.
  const { fonts = [], wordStyles = [] } = own[0] ?? clips[0]!.clip;

  const shared = Object.entries(own[0]?.templateOptions ?? {}).filter(([name, value]) =>
    own.every(({ templateOptions }) => isDeepStrictEqual(templateOptions?.[name], value)),
  );
  const baseFiles = bases.flatMap((base) => base.fonts.map(({ file }) => path.resolve(file)));
  const baseStyles = bases.flatMap((base) => base.wordStyles);
  return {
    options: differing(
      Object.fromEntries(shared),
      Object.assign({}, ...bases.map((base) => base.options)) as Options,
    ),
    fonts: fonts
      .map((font) => ({ ...font, file: path.resolve(folder, font.file) }))
      .filter(({ file }) => !baseFiles.includes(file)),
    // Times belong to one recording.
    wordStyles: wordStyles.filter(
      (style) =>
        (style.startMs ?? style.endMs) === undefined &&
        !baseStyles.some((base) => isDeepStrictEqual(base, style)),
    ),
  };
}
