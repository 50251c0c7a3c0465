import { z } from 'zod';
import type { Option } from '../option.ts';

/** YAML 1.1 took these for true and false, and people still write them. */
const SWITCHES = new Map(
  Object.entries({ yes: true, on: true, true: true, no: false, off: false, false: false }),
);
const NUMBER = /^[-+]?\d+(?:\.\d+)?$/;
/** What the flags of lists and scripts read as a file. */
const TEXT_FILE = /^[^\n]+\.(?:txt|md|csv|tsv)$/i;

/**
 * A project file's value in the library's form. It may be written that way, or as its flag takes it: `aspect: 9:16`,
 * `exclude: 0-2:30`, `vocabulary: terms.txt`. What fits neither comes back for the option's schema to refuse.
 */
export async function readProjectValue(
  { schema, flag }: Option,
  written: unknown,
  resolve: (file: string) => string,
): Promise<unknown> {
  const fits = (value: unknown): boolean => schema.safeParse(value).success;
  const items: unknown[] = [written].flat();
  if (flag && flag.read && items.every((item) => typeof item === 'string')) {
    const namesFile = items.some((item) => TEXT_FILE.test(item));
    if (!namesFile && fits(written)) return written;
    const texts = items.map((item) => (TEXT_FILE.test(item) ? resolve(item) : item));
    return flag.repeatable ? flag.read(texts) : flag.read(texts.join(','));
  }
  if (typeof written === 'string' && SWITCHES.has(written.toLowerCase())) {
    const turned = SWITCHES.get(written.toLowerCase());
    if (fits(turned)) return turned;
  }
  const readings = [
    written,
    typeof written === 'string' && NUMBER.test(written.trim()) ? Number(written) : written,
    typeof written === 'string' && schema instanceof z.ZodEnum ? written.trim().toLowerCase() : written,
    typeof written === 'number' && schema instanceof z.ZodString ? String(written) : written,
    typeof written === 'string' ? [written] : written,
  ];
  return readings.find(fits) ?? written;
}
