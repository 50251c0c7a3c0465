import { faceCover, type Screen } from './faces-on-screen.ts';
import { inflate, intersection, type Rect } from '../geometry/rect.ts';

/** Heights are tried in steps of this many pixels. */
const STEP = 10;
const GAP = 10;
/** In units of `faceCover`: text takes its next-best shape to clear a chin, but not to clear some hair. */
const NEXT_SHAPE = 0.3;

/** The tops that a box of this height may have within an area. */
export const heightsIn = (area: Rect, height: number): number[] =>
  Array.from({ length: Math.floor((area.height - height) / STEP) + 1 }, (_, step) => area.y + step * STEP);

/**
 * Moves a box up or down as little as it takes to clear the other text and then the faces, or to cover the least.
 * `shapes` are the boxes that would do, the best first.
 */
export function nearestFree(shapes: Rect[], others: Rect[], screens: Screen[], area: Rect): Rect {
  const costs = shapes.flatMap((wanted, rank) =>
    [wanted.y, ...heightsIn(area, wanted.height)].map((y) => {
      const box = { ...wanted, y };
      const overlap = (by: number): number =>
        others.reduce((sum, other) => sum + (intersection(inflate(box, 0, by), other)?.height ?? 0), 0);
      const cover = screens.reduce((sum, { faces }) => sum + faceCover(box, faces) / screens.length, 0);
      const away = (overlap(GAP) * 2 + Math.abs(y - wanted.y)) / 1000;
      return { box, text: overlap(0), rest: cover + away + rank * NEXT_SHAPE };
    }),
  );
  return costs.sort((a, b) => a.text - b.text || a.rest - b.rest)[0]!.box;
}
