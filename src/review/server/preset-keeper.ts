import { isDeepStrictEqual } from 'node:util';
import type { Aspect } from '../../clip/geometry/aspect.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { isPresetFile } from '../../style/preset.ts';

/** The page cannot read presets, so it gets what they say. A clip goes on naming its preset until it is restyled. */
export type PresetKeeper = {
  expand: (clip: ClipProps) => Promise<ClipProps>;
  restore: (clip: ClipProps) => ClipProps;
};

type Styled = Pick<ClipProps, 'template' | 'templateOptions' | 'wordStyles' | 'fonts'>;

const styleOf = ({ template, templateOptions, wordStyles, fonts }: Styled = {}): Styled => ({
  template,
  templateOptions,
  wordStyles,
  fonts,
});
const looksOf = (clip: ClipProps): (Styled | undefined)[] => [clip, ...Object.values(clip.aspects ?? {})];
const stylesOf = (clip: ClipProps): unknown =>
  JSON.parse(
    JSON.stringify(
      looksOf(clip)
        .map(styleOf)
        .filter(({ template }) => template),
    ),
  );

export function presetKeeper(folder: string): PresetKeeper {
  const known = new Map<string, { written: ClipProps; expanded: ClipProps }>();
  return {
    async expand(written) {
      known.delete(written.id);
      if (!looksOf(written).some((look) => isPresetFile(look?.template))) return written;
      const { expandPresets } = await import('../../render/expand-presets.ts');
      const expanded = await expandPresets(written, folder);
      known.set(written.id, { written, expanded });
      return expanded;
    },
    restore(clip) {
      const { written, expanded } = known.get(clip.id) ?? {};
      if (!written || !isDeepStrictEqual(stylesOf(clip), stylesOf(expanded!))) return clip;
      const looks = Object.entries(clip.aspects ?? {}).map(([aspect, look]) => [
        aspect,
        { ...look, ...styleOf(written.aspects?.[aspect as Aspect]) },
      ]);
      return { ...clip, ...styleOf(written), aspects: clip.aspects && Object.fromEntries(looks) };
    },
  };
}
