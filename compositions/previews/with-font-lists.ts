import { z } from 'zod';
import { FONTS } from '../../templates/parts/fonts.ts';
import type { Options } from './differing.ts';

/** The names by which a preset knows a font, too. */
const FONT_OPTION = /^font$|Font$/;

const isFreeText = (schema: unknown): boolean =>
  schema instanceof z.ZodDefault ? isFreeText(schema.unwrap()) : schema instanceof z.ZodString;

/** A template's options, with a list in place of each font's text box: the fonts in use, `others` and the bundled. */
export function withFontLists(schema: z.ZodObject, values: Options[], others: string[]): z.ZodObject {
  const names = Object.keys(schema.shape).filter(
    (name) => FONT_OPTION.test(name) && isFreeText(schema.shape[name]),
  );
  const inUse = values.flatMap((options) => names.map((name) => options[name]));
  const fonts = [...inUse, ...others, ...Object.keys(FONTS)].filter((font) => typeof font === 'string');
  const list = z.enum([...new Set(fonts)].sort());
  return z
    .strictObject({ ...schema.shape, ...Object.fromEntries(names.map((name) => [name, list])) })
    .check(...((schema.def.checks ?? []) as never[]));
}
