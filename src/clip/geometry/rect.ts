export type Size = { width: number; height: number };
export type Point = { x: number; y: number };
export type Rect = Point & Size;

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));

/** 4:2:0 video has one colour sample for each two pixels, so sizes and places are even. */
export const even = (value: number): number => 2 * Math.round(value / 2);

export const sameRect = (a: Rect, b: Rect): boolean =>
  a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;

export function intersection(a: Rect, b: Rect): Rect | null {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : null;
}

export function union(a: Rect, b: Rect): Rect {
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

export function inflate(rect: Rect, byX: number, byY: number = byX): Rect {
  return { x: rect.x - byX, y: rect.y - byY, width: rect.width + 2 * byX, height: rect.height + 2 * byY };
}

/** The smallest rectangle on even pixels that holds this one. */
export function evenBounds(rect: Rect): Rect {
  const x = 2 * Math.floor(rect.x / 2);
  const y = 2 * Math.floor(rect.y / 2);
  return {
    x,
    y,
    width: 2 * Math.ceil((rect.x + rect.width) / 2) - x,
    height: 2 * Math.ceil((rect.y + rect.height) / 2) - y,
  };
}

export const areaOf = ({ width, height }: Size): number => width * height;

/** How much of `part` lies in `other`, from 0 to 1. */
export function overlapShare(part: Rect, other: Rect): number {
  const shared = intersection(part, other);
  return shared ? areaOf(shared) / areaOf(part) : 0;
}

/** A rectangle as fractions of a frame, to four places. */
export function toFractions({ x, y, width, height }: Rect, frame: Size): Rect {
  const of = (value: number, length: number): number => Math.round((value / length) * 10_000) / 10_000 + 0;
  return {
    x: of(x, frame.width),
    y: of(y, frame.height),
    width: of(width, frame.width),
    height: of(height, frame.height),
  };
}

export const toPixels = ({ x, y, width, height }: Rect, frame: Size): Rect => ({
  x: x * frame.width,
  y: y * frame.height,
  width: width * frame.width,
  height: height * frame.height,
});

export const rightOf = ({ x, width }: Rect): number => x + width;
export const bottomOf = ({ y, height }: Rect): number => y + height;

/** What is left of `bounds` on each side of an obstacle: above, below, left and right. */
export const sidesOf = (bounds: Rect, obstacle: Rect): Rect[] =>
  [
    { ...bounds, height: obstacle.y - bounds.y },
    { ...bounds, y: bottomOf(obstacle), height: bottomOf(bounds) - bottomOf(obstacle) },
    { ...bounds, width: obstacle.x - bounds.x },
    { ...bounds, x: rightOf(obstacle), width: rightOf(bounds) - rightOf(obstacle) },
  ].flatMap((side) => intersection(side, bounds) ?? []);
