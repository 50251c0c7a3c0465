import path from 'node:path';
import { distance } from 'fastest-levenshtein';
import { z } from 'zod';
import { fieldPath, validate } from '../clip/schema/validate.ts';
import { fontFile, styledRange } from '../clip/schema/word-style.ts';
import { InputError } from '../errors.ts';
import { collectFonts } from './collect-fonts.ts';
import { isPresetFile, templateBeside, type Preset } from './preset.ts';
import { readSettings } from './read-settings.ts';

/** Every other field is an option, which only the template can judge. */
const presetSchema = z.looseObject({
  $schema: z.string().optional(),
  extends: z.string().min(1).optional(),
  fonts: z.array(fontFile).max(50).optional(),
  wordStyles: z.array(styledRange).max(1000).optional(),
});

const FIELDS = ['extends', 'fonts', 'wordStyles'];

/** Also ends a circle that links hide. */
const LONGEST_CHAIN = 16;

/** Reads a preset and those that it extends, base first. */
export async function readPresets(file: string, extending: string[] = []): Promise<Preset[]> {
  if (extending.length >= LONGEST_CHAIN || extending.some((each) => path.relative(each, file) === '')) {
    throw new InputError(
      `${[...extending, file].join(' extends ')}, which never reaches a template.\nLet one of them extend a template, such as "pop".`,
    );
  }
  const nameOf = (field: PropertyKey[]): string => `${file}: ${fieldPath(field)}`;
  const given = await readSettings(file, 'preset');
  if (typeof given.colors === 'object' && !Array.isArray(given.colors) && !('extends' in given))
    throw new InputError(`${file} looks like a brand kit, not a preset.\nGive it with options.brand.`, {
      field: 'options.brand',
    });
  const settings = validate(presetSchema, given, nameOf);
  const { $schema, extends: written, fonts: listed, wordStyles = [], ...options } = settings;

  for (const option of Object.keys(options).filter((name) => name !== 'font')) {
    const meant = FIELDS.find((field) => distance(option.toLowerCase(), field.toLowerCase()) <= 1);
    if (meant) throw new InputError(`${nameOf([option])} is not a known field.\nDid you mean "${meant}"?`);
  }

  const fonts = collectFonts(file, listed);
  for (const option of Object.keys(options).filter((name) => /^font$|Font$/.test(name))) {
    options[option] = fonts.nameOf(options[option]);
  }
  const preset: Preset = {
    nameOf,
    options,
    wordStyles: wordStyles.map((range) =>
      range.font ? { ...range, font: fonts.nameOf(range.font) } : range,
    ),
    fonts: await fonts.files(),
  };
  const base = written && templateBeside(file, written);
  return isPresetFile(base)
    ? [...(await readPresets(base, [...extending, file])), preset]
    : [{ ...preset, template: base }];
}
