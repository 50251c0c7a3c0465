import type { Point, Size } from '../../clip/geometry/rect.ts';

/** A picture in planar, limited-range BT.709 4:2:0. */
export type Frame = Size & { luma: Uint8Array; blue: Uint8Array; red: Uint8Array };

/** A square of a frame, by its centre, in pixels, turned clockwise by `angle` radians. */
export type Region = Point & { side: number; angle: number };

/** Where a point of a region lies in the frame. The region runs from -0.5 to 0.5 both ways. */
export function pointOf({ x, y, side, angle }: Region, across: number, down: number): Point {
  const cos = Math.cos(angle) * side;
  const sin = Math.sin(angle) * side;
  return { x: x + across * cos - down * sin, y: y + across * sin + down * cos };
}

/** Reused buffers, by size. A new array for each call would keep the garbage collector busy. */
const buffers = new Map<number, Float32Array<ArrayBuffer>>();

/**
 * Resamples a region to `size` by `size` RGB values from `black` to 1. What lies outside the frame is black. The
 * next call overwrites the result.
 */
export function sampleRegion(
  { width, height, luma, blue, red }: Frame,
  region: Region,
  size: number,
  black: number = 0,
): Float32Array<ArrayBuffer> {
  const rgb = (buffers.get(size) ?? new Float32Array(size * size * 3)).fill(black);
  buffers.set(size, rgb);
  const perLuma = (1 - black) / 219;
  const perChroma = (1 - black) / 224;
  const stepX = (Math.cos(region.angle) * region.side) / size;
  const stepY = (Math.sin(region.angle) * region.side) / size;
  for (let row = 0, out = 0; row < size; row++) {
    const start = pointOf(region, 0.5 / size - 0.5, (row + 0.5) / size - 0.5);
    let x = start.x - 0.5;
    let y = start.y - 0.5;
    for (let column = 0; column < size; column++, out += 3, x += stepX, y += stepY) {
      if (x < 0 || y < 0 || x >= width - 1 || y >= height - 1) continue;
      const left = x | 0;
      const top = y | 0;
      const at = top * width + left;
      const upper = luma[at]! + (luma[at + 1]! - luma[at]!) * (x - left);
      const lower = luma[at + width]! + (luma[at + width + 1]! - luma[at + width]!) * (x - left);
      const light = black + (upper + (lower - upper) * (y - top) - 16) * perLuma;
      const chroma = (top >> 1) * (width >> 1) + (left >> 1);
      const u = (blue[chroma]! - 128) * perChroma;
      const v = (red[chroma]! - 128) * perChroma;
      rgb[out] = light + 1.5748 * v;
      rgb[out + 1] = light - 0.1873 * u - 0.4681 * v;
      rgb[out + 2] = light + 1.8556 * u;
    }
  }
  return rgb;
}
