import type { Point, Rect } from '../../clip/geometry/rect.ts';

/** In face heights from the face's centre. */
const HEAD = { side: 0.62, top: -0.95 };
const TORSO = { side: 2.1, top: 0.6, bottom: 3.2 };

/** Where the head and the torso of someone with this face are likely to be, in pixels. */
export const bodyOf = ({ x, y }: Point, size: number): [head: Rect, torso: Rect] => [
  {
    x: x - HEAD.side * size,
    y: y + HEAD.top * size,
    width: 2 * HEAD.side * size,
    height: (TORSO.top - HEAD.top) * size,
  },
  {
    x: x - TORSO.side * size,
    y: y + TORSO.top * size,
    width: 2 * TORSO.side * size,
    height: (TORSO.bottom - TORSO.top) * size,
  },
];
