import { measureBlocks, type Luma } from './luma.ts';

/** A connected blot that is lighter or darker than what is round it. Its bounds are pixels, the far ones excluded. */
export type Glyph = {
  left: number;
  right: number;
  top: number;
  bottom: number;
  isLight: boolean;
  pixels: number;
  /** How many horizontal runs it is made of. A joined-up word has many for each row. */
  runs: number;
  /** The step in brightness at the start of each run, summed. */
  contrast: number;
};

const BLOCK = 8;
/** Grey comments in a dark editor have about this much. Writing on a wall behind a speaker mostly has less. */
const MIN_CONTRAST = 64;
/** Drawn letters have hard edges. Shadows on a face, and writing that is out of focus, have soft ones. */
const MIN_STEP = 42;
const MIN_HEIGHT = 5;
/** As a fraction of the frame's height. */
const MAX_HEIGHT = 0.2;

type Run = { left: number; right: number; isLight: boolean; glyph: number };

/** Bernsen's local threshold, then connected components of both polarities, labelled a run at a time. */
export function findGlyphs(picture: Luma): Glyph[] {
  const { width, height, luma } = picture;
  const { columns, middle, range } = localThresholds(picture);
  const glyphs: Glyph[] = [];
  const parents: number[] = [];
  const rootOf = (glyph: number): number => {
    while (parents[glyph] !== glyph) glyph = parents[glyph] = parents[parents[glyph]!]!;
    return glyph;
  };

  let above: Run[] = [];
  for (let y = 0; y < height; y++) {
    const row: Run[] = [];
    const [start, firstBlock] = [y * width, (y >> 3) * columns];
    for (let x = 0, near = 0; x < width;) {
      if (range[firstBlock + (x >> 3)]! < MIN_CONTRAST) {
        x = (x | 7) + 1;
        continue;
      }
      const left = x;
      const isLight = luma[start + x]! > middle[firstBlock + (x >> 3)]!;
      for (x++; x < width; x++) {
        const block = firstBlock + (x >> 3);
        if (range[block]! < MIN_CONTRAST || luma[start + x]! > middle[block]! !== isLight) break;
      }

      const outside = luma[start + Math.max(0, left - 2)]!;
      const contrast = Math.max(
        Math.abs(luma[start + left]! - outside),
        Math.abs(luma[start + Math.min(x - 1, left + 1)]! - outside),
      );
      let glyph = -1;
      while (near < above.length && above[near]!.right < left) near++;
      for (let at = near; at < above.length && above[at]!.left <= x; at++) {
        if (above[at]!.isLight !== isLight) continue;
        const other = rootOf(above[at]!.glyph);
        if (glyph < 0) glyph = other;
        else if (other !== glyph) absorb(glyphs[(parents[other] = glyph)]!, glyphs[other]!);
      }
      const run = { left, right: x, top: y, bottom: y + 1, isLight, pixels: x - left, runs: 1, contrast };
      if (glyph >= 0) absorb(glyphs[glyph]!, run);
      else parents.push((glyph = glyphs.push(run) - 1));
      row.push({ left, right: x, isLight, glyph });
    }
    above = row;
  }
  return glyphs.filter((glyph, index) => parents[index] === index && mayBeLetters(glyph, height));
}

function absorb(glyph: Glyph, other: Glyph): void {
  glyph.left = Math.min(glyph.left, other.left);
  glyph.right = Math.max(glyph.right, other.right);
  glyph.top = Math.min(glyph.top, other.top);
  glyph.bottom = Math.max(glyph.bottom, other.bottom);
  glyph.pixels += other.pixels;
  glyph.runs += other.runs;
  glyph.contrast += other.contrast;
}

function mayBeLetters(glyph: Glyph, frameHeight: number): boolean {
  const { left, right, top, bottom, pixels, runs, contrast } = glyph;
  if (contrast < MIN_STEP * runs) return false;
  const [width, height] = [right - left, bottom - top];
  if (height < MIN_HEIGHT || height > MAX_HEIGHT * frameHeight || pixels < 0.12 * width * height)
    return false;
  // Anything much wider than a letter must be several that touch, and so have strokes all along it.
  return width < 1.6 * height || (width < 14 * height && runs / height > (0.9 * width) / height);
}

/** For each block, the middle and the range of brightness in it and its eight neighbours. */
function localThresholds(picture: Luma): { columns: number; middle: Uint8Array; range: Uint8Array } {
  const { width, height, low, high } = measureBlocks(picture, BLOCK);
  const [middle, range] = [new Uint8Array(low.length), new Uint8Array(low.length)];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let least = 255;
      let most = 0;
      for (let row = Math.max(0, y - 1); row <= y + 1 && row < height; row++) {
        for (let column = Math.max(0, x - 1); column <= x + 1 && column < width; column++) {
          least = Math.min(least, low[row * width + column]!);
          most = Math.max(most, high[row * width + column]!);
        }
      }
      middle[y * width + x] = (least + most) >> 1;
      range[y * width + x] = most - least;
    }
  }
  return { columns: width, middle, range };
}
