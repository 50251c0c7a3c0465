import type { CSSProperties } from 'react';
import { frameSize, type StandardAspect } from '../../src/clip/geometry/aspect.ts';
import { even, type Rect, type Size } from '../../src/clip/geometry/rect.ts';

type Box = [x: number, y: number, width: number, height: number];

/** The CSS that puts an element on a rectangle of the frame. */
export const place = ({ x, y, width, height }: Rect): CSSProperties => ({
  position: 'absolute',
  left: x,
  top: y,
  width,
  height,
});

/**
 * Picks the boxes that were drawn for this aspect. Any other shape gets the nearest one's, stretched to fit.
 *
 * @example
 * const { picture } = byAspect(props, {
 *   '9:16': { picture: [90, 480, 900, 900] },
 *   '1:1': { picture: [60, 200, 960, 600] },
 *   '16:9': { picture: [120, 120, 840, 840] },
 * });
 */
export function byAspect<Name extends string>(
  { aspect, width, height }: Size & { aspect: StandardAspect },
  boxes: Record<StandardAspect, Record<Name, Box>>,
): Record<Name, Rect> {
  const across = (length: number): number => even((length * width) / frameSize(aspect).width);
  const down = (length: number): number => even((length * height) / frameSize(aspect).height);
  return Object.fromEntries(
    Object.entries<Box>(boxes[aspect]).map(([name, [x, y, wide, high]]) => [
      name,
      { x: across(x), y: down(y), width: across(x + wide) - across(x), height: down(y + high) - down(y) },
    ]),
  ) as Record<Name, Rect>;
}
