import { evenBounds, type Point, type Rect, type Size } from '../geometry/rect.ts';

/** Where a template's `Frame` puts the footage: the size that it is framed for, and where its corners land. */
export type Placing = {
  size: Size;
  /** In output pixels: top left, top right, bottom left, bottom right. */
  corners: Point[];
};

export function boundsOf(corners: Point[]): Rect {
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return evenBounds({ x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y });
}

/** Whether it is only moved and scaled: not turned, mirrored or slanted. */
export function isUpright({ corners }: Placing): boolean {
  const [a, b, c, d] = corners as [Point, Point, Point, Point];
  return a.y === b.y && c.y === d.y && a.x === c.x && b.x === d.x && a.x < b.x && a.y < c.y;
}
