import { z } from 'zod';
import { inkOn } from '../../templates/parts/ink-on.ts';
import { styleSchema, type Style } from '../../templates/style.ts';
import { aspectSchema, spellAspect, type Aspect } from '../clip/geometry/aspect.ts';
import { color } from '../clip/schema/color.ts';
import type { Overlay } from '../clip/schema/edit-schema.ts';
import { filePath, fraction } from '../clip/schema/fields.ts';
import { fieldPath, validate } from '../clip/schema/validate.ts';
import { fontFile, styledRange } from '../clip/schema/word-style.ts';
import { InputError } from '../errors.ts';
import { checkInputFile } from '../files/check-input-file.ts';
import { collectFonts } from './collect-fonts.ts';
import { beside, templateBeside, type Preset } from './preset.ts';
import { readSettings } from './read-settings.ts';

export type BrandKit = {
  /** Its fonts and colours, as options that every template takes. */
  preset: Preset;
  /** The name or file of its usual template or preset. */
  template?: string;
  logo?: Extract<Overlay, { type: 'image' }>;
  sizes?: Aspect[];
  censor: string[];
};

const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'] as const;
/** Of the frame's shorter side. */
const LOGO_WIDTH = 0.16;

export const brandKitSchema = z.strictObject({
  $schema: z.string().optional(),
  name: z.string().optional(),
  template: z.string().min(1).optional(),
  fonts: z
    .strictObject({ captions: filePath, headings: filePath, files: z.array(fontFile).max(40) })
    .partial()
    .default({}),
  colors: z
    .strictObject({ text: color, accent: color, emphasis: color, stroke: color, card: color })
    .partial()
    .default({}),
  logo: z.preprocess(
    (logo) => (typeof logo === 'string' ? { file: logo } : logo),
    z
      .strictObject({
        file: filePath,
        position: z.enum(CORNERS).default('top-right'),
        width: z.number().min(0.02).max(1).default(LOGO_WIDTH),
        opacity: fraction.optional(),
      })
      .optional(),
  ),
  sizes: z.array(z.string().transform(spellAspect).pipe(aspectSchema)).min(1).max(20).optional(),
  options: z.strictObject(styleSchema.shape).partial().default({}),
  wordStyles: z.array(styledRange).max(1000).default([]),
  censor: z.array(z.string().max(200)).max(5000).default([]),
});

type Settings = z.output<typeof brandKitSchema>;

export async function readBrandKit(file: string): Promise<BrandKit> {
  const nameOf = (field: PropertyKey[]): string => `${file}: ${fieldPath(field)}`;
  const kit = validate(brandKitSchema, await readSettings(file, 'brand kit'), nameOf);
  const fonts = collectFonts(file, kit.fonts.files);
  const { captions, headings = captions } = kit.fonts;
  const given = { font: captions, headingFont: headings, ...colorOptions(kit.colors), ...kit.options };
  const options = Object.fromEntries(
    Object.entries(given).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, fonts.nameOf(value)]],
    ),
  );
  const wordStyles = kit.wordStyles.map((range) =>
    range.font ? { ...range, font: fonts.nameOf(range.font) } : range,
  );
  return {
    preset: { nameOf, options, wordStyles, fonts: await fonts.files() },
    template: kit.template && templateBeside(file, kit.template),
    logo: kit.logo && (await logoOverlay(file, kit.logo)),
    sizes: kit.sizes,
    censor: kit.censor,
  };
}

function colorOptions({ text, accent, emphasis = accent, stroke, card }: Settings['colors']): Partial<Style> {
  const ink = card && inkOn(card);
  return {
    color: text,
    accentColor: accent,
    emphasisColor: emphasis,
    strokeColor: stroke,
    hookBoxColor: card,
    hookColor: ink,
    lowerThirdBoxColor: card,
    lowerThirdColor: ink,
  };
}

async function logoOverlay(
  kitFile: string,
  { file, position, ...size }: NonNullable<Settings['logo']>,
): Promise<BrandKit['logo']> {
  const source = beside(kitFile, file);
  await checkInputFile(source, 'logo').catch((error: Error) => {
    throw new InputError(`${kitFile}: ${error.message}`, { cause: error });
  });
  return {
    type: 'image',
    source,
    x: position.endsWith('left') ? 0 : 1,
    y: position.startsWith('top') ? 0 : 1,
    ...size,
  };
}
