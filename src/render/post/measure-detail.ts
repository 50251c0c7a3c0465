import { clamp, type Rect, type Size } from '../../clip/geometry/rect.ts';

/** Points across and down. Their spacing is coarse enough to pass over an encoder's noise. */
const PROBES = 96;
/** From the top of a face's box, in its heights. It is deep because a plan knows only roughly where a face is. */
const EYES = { from: 0.15, to: 0.55, weight: 3 };
/** The area to compare, as shares of the frame: between the hook and the captions. */
const MIDDLE = { x: 0.2, y: 0.3, width: 0.6, height: 0.25 };

/**
 * How much fine detail an RGB picture has in a face or, without one, in its middle. Motion blur lowers it. So does a
 * blink: only change from left to right counts, which an iris has and a closed lid has not.
 */
export function measureDetail(rgb: Uint8Array, size: Size, face?: Rect): number {
  const box = face ?? {
    x: MIDDLE.x * size.width,
    y: MIDDLE.y * size.height,
    width: MIDDLE.width * size.width,
    height: MIDDLE.height * size.height,
  };
  const green = (column: number, row: number): number => {
    const x = clamp(Math.round(box.x + (box.width * column) / PROBES), 0, size.width - 1);
    const y = clamp(Math.round(box.y + (box.height * row) / PROBES), 0, size.height - 1);
    return rgb[(y * size.width + x) * 3 + 1]!;
  };
  let detail = 0;
  for (let row = 0; row < PROBES; row++) {
    const weight = face && row >= EYES.from * PROBES && row < EYES.to * PROBES ? EYES.weight : 1;
    for (let column = 0; column < PROBES; column++) {
      detail += weight * (green(column + 1, row) - green(column, row)) ** 2;
    }
  }
  return detail / PROBES ** 2;
}
