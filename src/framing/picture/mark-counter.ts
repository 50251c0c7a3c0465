import { toFractions, type Rect } from '../../clip/geometry/rect.ts';
import { findPatches } from './find-patches.ts';
import type { Luma } from './luma.ts';

const CELL = 8;
const HARD_EDGE = 40;
const MIN_PICTURES = 6;
/** A mark's outline is there in this share of the pictures. */
const STEADY = 0.85;
/** Where more of the outlines than this are steady, the camera is still, and a mark cannot be told from the set. */
const MAX_STEADY_SHARE = 0.3;
const MIN_OUTLINE_PIXELS = 60;

/** Finds a channel's logo, whatever it depicts, as an outline that outlasts the others in many pictures. */
export function markCounter(): { count: (picture: Luma) => void; find: () => Rect[] } {
  let counts: Uint32Array | undefined;
  let [width, height, pictures, outlines] = [0, 0, 0, 0];
  return {
    count(picture) {
      ({ width, height } = picture);
      const { luma } = picture;
      const tally = (counts ??= new Uint32Array(luma.length));
      let found = 0;
      for (let at = 0, end = luma.length - 2 * width; at < end; at++) {
        const step = Math.abs(luma[at]! - luma[at + 2]!) + Math.abs(luma[at]! - luma[at + 2 * width]!);
        if (step <= HARD_EDGE) continue;
        tally[at]!++;
        found++;
      }
      outlines += found;
      pictures++;
    },
    find() {
      if (pictures < MIN_PICTURES) return [];
      const grid = { width: Math.ceil(width / CELL), height: Math.ceil(height / CELL) };
      const cells = new Uint8Array(grid.width * grid.height);
      let steady = 0;
      counts!.forEach((count, at) => {
        // The last columns were compared with the start of the next row.
        if (count < STEADY * pictures || at % width >= width - 2) return;
        cells[Math.floor(at / width / CELL) * grid.width + Math.floor((at % width) / CELL)]!++;
        steady++;
      });
      if (steady > (MAX_STEADY_SHARE * outlines) / pictures) return [];
      return findPatches(cells, grid, 2)
        .filter(({ total }) => total >= MIN_OUTLINE_PIXELS)
        .map((patch) => toFractions(patch, grid));
    },
  };
}
