import { writeFile } from 'node:fs/promises';
import { InputError } from '../../errors.ts';
import { cachedFile } from '../../files/cached-file.ts';
import { checkInputFile } from '../../files/check-input-file.ts';
import { fileFingerprint } from '../../files/fingerprint.ts';
import { readText } from '../../files/read-text.ts';
import { filterPath } from './filter-path.ts';

/** The largest tables in use have 65 or 129 points a side; the second is 60 MB. */
const MAX_BYTES = 100 * 2 ** 20;
const MAX_SIZES = { 1: 65_536, 3: 129 };

export type Cube = { dimensions: 1 | 3; size: number; low: number[]; high: number[]; rows: string[] };

/** Reads a .cube file, as Adobe's specification and DaVinci Resolve write it. */
export function parseCube(text: string, name: string): Cube {
  const cube: Cube = { dimensions: 3, size: 0, low: [0, 0, 0], high: [1, 1, 1], rows: [] };
  const refuse = (cause: string): never => {
    throw new InputError(`${name}${cause}.\nExport the LUT again as a .cube file.`);
  };
  for (const [index, line] of text.split('\n').entries()) {
    const fields = line.split('#')[0]!.trim().split(/\s+/);
    const keyword = /^[a-z]\w{3,}$/i.test(fields[0]!) ? fields.shift()!.toUpperCase() : undefined;
    const numbers = (count: number): number[] => {
      const values = fields.map((field) => Number(field.replace(',', '.')));
      if (values.length === count && values.every(Number.isFinite)) return values;
      return refuse(
        `, line ${index + 1}, should have ${count} number${count > 1 ? 's' : ''}, but is "${line.trim().slice(0, 40)}"`,
      );
    };
    if (keyword === 'LUT_1D_SIZE' || keyword === 'LUT_3D_SIZE') {
      if (cube.size) refuse(' has two tables, and only one can be used');
      cube.dimensions = keyword === 'LUT_1D_SIZE' ? 1 : 3;
      [cube.size] = numbers(1) as [number];
      const most = MAX_SIZES[cube.dimensions];
      if (!Number.isInteger(cube.size) || cube.size < 2 || cube.size > most)
        refuse(` has a size of ${cube.size}, which must be from 2 to ${most}`);
    } else if (keyword === 'DOMAIN_MIN') cube.low = numbers(3);
    else if (keyword === 'DOMAIN_MAX') cube.high = numbers(3);
    else if (keyword?.endsWith('_INPUT_RANGE'))
      [cube.low, cube.high] = numbers(2).map((edge) => [edge, edge, edge]) as [number[], number[]];
    else if (!keyword && fields[0] !== '') cube.rows.push(numbers(3).join(' '));
  }
  if (!cube.size) refuse(' has no LUT_3D_SIZE or LUT_1D_SIZE');
  if (cube.low.some((low) => low !== 0) || cube.high.some((high) => high < 1))
    refuse(' does not take input from 0 to 1');
  const expected = cube.size ** cube.dimensions;
  if (cube.rows.length !== expected)
    refuse(` has ${cube.rows.length} rows of colours, but its size calls for ${expected}`);
  return cube;
}

/** Checks a .cube file, and returns the filter that applies it. ffmpeg gets a tidy copy, since its reader is strict. */
export async function readLut(file: string): Promise<string> {
  await checkInputFile(file, 'LUT');
  const { dimensions, size, high, rows } = parseCube(
    await readText(file, { kind: 'LUT', maxBytes: MAX_BYTES }),
    file,
  );
  const copy = await cachedFile(['luts', `${await fileFingerprint(file)}.cube`], (tidy) =>
    writeFile(tidy, `LUT_${dimensions}D_SIZE ${size}\nDOMAIN_MAX ${high.join(' ')}\n${rows.join('\n')}\n`),
  );
  return `lut${dimensions}d=file=${filterPath(copy)}`;
}
