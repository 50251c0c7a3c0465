import type { Point, Size } from '../../clip/geometry/rect.ts';

/** In pixels of a trial's shrunken frames: about a letter of a caption. */
const BLOCK = 4;

export type WorstBlock = Point & { frame: number; difference: number };

/** The block in which two runs of RGB frames differ most, with its mean difference out of 255. */
export function worstBlock(first: Buffer, second: Buffer, { width, height }: Size): WorstBlock {
  const [columns, rows] = [Math.ceil(width / BLOCK), Math.ceil(height / BLOCK)];
  const sums = new Float64Array((first.length / (width * height * 3)) * columns * rows);
  for (let at = 0; at < first.length; at++) {
    const pixel = Math.floor(at / 3);
    const line = Math.floor(pixel / width);
    const row = Math.floor(line / height) * rows + Math.floor((line % height) / BLOCK);
    sums[row * columns + Math.floor((pixel % width) / BLOCK)]! += Math.abs(first[at]! - (second[at] ?? 0));
  }
  const worst = sums.reduce((best, sum, index) => (sum > sums[best]! ? index : best), 0);
  return {
    frame: Math.floor(worst / (columns * rows)),
    x: ((worst % columns) + 0.5) * BLOCK,
    y: ((Math.floor(worst / columns) % rows) + 0.5) * BLOCK,
    difference: sums[worst]! / (BLOCK * BLOCK * 3),
  };
}
