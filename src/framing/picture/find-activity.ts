import { toFractions, type Rect } from '../../clip/geometry/rect.ts';
import { round } from '../../numbers/statistics.ts';
import { findPatches } from './find-patches.ts';
import type { Luma } from './luma.ts';

/** A place where the picture changed, in fractions. `amount` is the share of all the frame's pixels that did. */
export type Activity = Rect & { amount: number };

const CELL = 8;
/** A new keyframe of the encoder changes pixels by less. */
const MIN_DIFFERENCE = 26;
/** A typed letter changes about ten pixels of the reduced picture. */
const MIN_PIXELS = 3;
const MAX_PLACES = 6;

/** Where two pictures of one size differ, the largest change first. */
export function findActivity(before: Luma, { width, height, luma }: Luma): Activity[] {
  const grid = { width: Math.ceil(width / CELL), height: Math.ceil(height / CELL) };
  const changed = new Uint8Array(grid.width * grid.height);
  const earlier = before.luma;
  for (let y = 0, at = 0; y < height; y++) {
    const row = (y >> 3) * grid.width;
    for (let x = 0; x < width; x++, at++) {
      const difference = luma[at]! - earlier[at]!;
      if (difference > MIN_DIFFERENCE || difference < -MIN_DIFFERENCE) changed[row + (x >> 3)]!++;
    }
  }
  const cells = changed.map((pixels) => (pixels < MIN_PIXELS ? 0 : pixels));
  return findPatches(cells, grid, 3)
    .sort((a, b) => b.total - a.total)
    .slice(0, MAX_PLACES)
    .map((patch) => ({ ...toFractions(patch, grid), amount: round(patch.total / (width * height), 6) }));
}
