import { blurredGround } from '../geometry/blurred-ground.ts';
import type { Picture } from '../geometry/picture.ts';
import { clamp, even, type Rect, type Size } from '../geometry/rect.ts';

/**
 * The picture, shrunk about the middle of its top edge and moved down by a share of the frame's height. It rests
 * there until frame `until`, and is back in place on frame `back`.
 */
export type Lowering = { scale: number; drop: number; until: number; back: number };

/** Where a rectangle of the finished frame goes on one frame. */
export function lowerRect(rect: Rect, lowering: Lowering | undefined, frame: number, size: Size): Rect {
  if (!lowering || frame >= lowering.back) return rect;
  const left = clamp((lowering.back - frame) / (lowering.back - lowering.until + 1), 0, 1);
  const amount = left * left * (3 - 2 * left);
  const scale = 1 + (lowering.scale - 1) * amount;
  // Edges are rounded, not sizes, so that panes which touch still do.
  const across = (x: number): number => even(size.width / 2 + (x - size.width / 2) * scale);
  const down = (y: number): number => even(y * scale) + even(lowering.drop * size.height * amount);
  const [x, y] = [across(rect.x), down(rect.y)];
  return {
    x,
    y,
    width: Math.max(2, across(rect.x + rect.width) - x),
    height: Math.max(2, down(rect.y + rect.height) - y),
  };
}

/** The picture on its ground, which stays where it is. One that filled the frame is given a blurred ground. */
export function lowerPicture(picture: Picture, lowering: Lowering, frame: number, size: Size): Picture {
  const [first] = picture.panes;
  if (!first || frame >= lowering.back) return picture;
  const hasGround = Boolean(first.blur ?? first.isPaper);
  const panes = picture.panes
    .slice(hasGround ? 1 : 0)
    .map((pane) => ({ ...pane, to: lowerRect(pane.to, lowering, frame, size) }))
    .filter(({ to }) => to.y < size.height);
  const isOnColor = picture.color !== '#000000';
  const ground = hasGround
    ? [first]
    : isOnColor
      ? []
      : [{ ...blurredGround(first.from, size), feed: first.feed }];
  return { ...picture, panes: [...ground, ...panes] };
}
