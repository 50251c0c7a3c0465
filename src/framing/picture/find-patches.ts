import type { Rect, Size } from '../../clip/geometry/rect.ts';

/** The bounds of a group of cells, in cells, and the sum of their values. */
export type Patch = Rect & { total: number };

/** Groups the cells of a grid that are not zero. Cells within `reach` of each other belong together. */
export function findPatches(cells: ArrayLike<number>, { width, height }: Size, reach: number = 1): Patch[] {
  const isSeen = new Uint8Array(cells.length);
  const patches: Patch[] = [];
  for (let first = 0; first < cells.length; first++) {
    if (!cells[first] || isSeen[first]) continue;
    let [left, right, top, bottom, total] = [width, 0, height, 0, 0];
    isSeen[first] = 1;
    for (const open = [first]; open.length > 0;) {
      const at = open.pop()!;
      const x = at % width;
      const y = (at - x) / width;
      total += cells[at]!;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
      for (let row = Math.max(0, y - reach); row <= Math.min(height - 1, y + reach); row++) {
        for (let column = Math.max(0, x - reach); column <= Math.min(width - 1, x + reach); column++) {
          const near = row * width + column;
          if (!cells[near] || isSeen[near]) continue;
          isSeen[near] = 1;
          open.push(near);
        }
      }
    }
    patches.push({ x: left, y: top, width: right - left + 1, height: bottom - top + 1, total });
  }
  return patches;
}
