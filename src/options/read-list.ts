import { existsSync } from 'node:fs';
import { readText } from '../files/read-text.ts';

const MAX_BYTES = 2 ** 20;

/** The items of a repeated flag whose every value is a list between commas, or a file with an item on each line. */
export async function readList(values: string[], kind: string): Promise<string[]> {
  const items: string[][] = [];
  for (const value of values) {
    const isFile = /\.(?:txt|csv|tsv)$/i.test(value) || (/[./\\]/.test(value) && existsSync(value));
    items.push(
      isFile ? (await readText(value, { kind, maxBytes: MAX_BYTES })).split(/\r\n?|\n/) : value.split(','),
    );
  }
  return items
    .flat()
    .map((item) => item.trim())
    .filter(Boolean);
}
