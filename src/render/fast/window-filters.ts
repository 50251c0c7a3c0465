import { clamp, sameRect, type Rect, type Size } from '../../clip/geometry/rect.ts';
import { isOnEvenPixels } from './find-frame-runs.ts';
import { lookupExpression } from './lookup-expression.ts';

/** Room around a moving window for the resampler's taps, and for the rounding of its crop. */
const MARGIN = 4;

/** Filters that cut a window out of the source: one rectangle for the whole run, or one for each frame. */
export function windowFilters(windows: Rect[], source: Size): string[] {
  const first = windows[0]!;
  if (isOnEvenPixels(first) && windows.every((window) => sameRect(window, first))) {
    const whole = sameRect(first, { x: 0, y: 0, width: source.width, height: source.height });
    return whole ? [] : [`crop=${first.width}:${first.height}:${first.x}:${first.y}`];
  }

  // crop has a fixed size and moves in steps of two pixels. So it only follows the window roughly, which keeps
  // the area small, and perspective makes up the rest of the pan and all of the zoom, to 1/256 of a pixel.
  const across = followAxis(
    windows.map(({ x, width }) => [x, width]),
    source.width,
  );
  const down = followAxis(
    windows.map(({ y, height }) => [y, height]),
    source.height,
  );
  const [left, right, top, bottom] = [across.starts, across.ends, down.starts, down.ends].map((edges) =>
    lookupExpression(edges, 'in-1'),
  );
  return [
    `crop=${across.size}:${down.size}:${lookupExpression(across.offsets, 'n')}:${lookupExpression(down.offsets, 'n')}`,
    `perspective=${[left, top, right, top, left, bottom, right, bottom].join(':')}:interpolation=cubic:eval=frame`,
  ];
}

function followAxis(
  windows: [number, number][],
  limit: number,
): { size: number; offsets: number[]; starts: number[]; ends: number[] } {
  const longest = Math.max(...windows.map(([, length]) => length));
  const size = Math.min(limit, 2 * Math.ceil(longest / 2) + 2 * MARGIN);
  const offsets = windows.map(([start, length]) =>
    clamp(2 * Math.round((start + (length - size) / 2) / 2), 0, limit - size),
  );
  // perspective counts from the centre of the first pixel, where a window counts from its edge.
  const starts = windows.map(([start, length], index) => start - offsets[index]! + (length / size - 1) / 2);
  return { size, offsets, starts, ends: starts.map((start, index) => start + windows[index]![1]) };
}
