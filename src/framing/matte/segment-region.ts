import type { Rect, Size } from '../../clip/geometry/rect.ts';
import type { Network } from '../models/load-network.ts';
import { SEGMENTER_SIZE as SIDE } from './load-segmenter.ts';

/** A picture as bytes of red, green and blue. */
export type RgbFrame = Size & { rgb: Uint8Array };

/** Raises each value of `mask`, which has one for each pixel of the frame, to what the model makes of a region. */
export async function segmentRegion(
  network: Network,
  { rgb, ...frame }: RgbFrame,
  region: Rect,
  mask: Float32Array,
): Promise<void> {
  const input = new Float32Array(SIDE * SIDE * 3);
  const [stepX, stepY] = [region.width / SIDE, region.height / SIDE];
  const wholeInput = { x: 0, y: 0, width: SIDE, height: SIDE };
  const inFrame = (column: number): number => region.x + (column + 0.5) * stepX - 0.5;
  const downFrame = (row: number): number => region.y + (row + 0.5) * stepY - 0.5;
  for (let channel = 0; channel < 3; channel++) {
    resample(
      { ...frame, values: rgb, channel, channels: 3 },
      wholeInput,
      inFrame,
      downFrame,
      (x, y, value) => {
        input[(y * SIDE + x) * 3 + channel] = value / 255;
      },
    );
  }

  const [values] = await network(input);
  const [x, y] = [Math.round(region.x), Math.round(region.y)];
  const covered = {
    x,
    y,
    width: Math.round(region.x + region.width) - x,
    height: Math.round(region.y + region.height) - y,
  };
  resample(
    { width: SIDE, height: SIDE, values: values!, channel: 0, channels: 1 },
    covered,
    (column) => (column + 0.5 - region.x) / stepX - 0.5,
    (row) => (row + 0.5 - region.y) / stepY - 0.5,
    (column, row, value) => {
      const at = row * frame.width + column;
      if (value > mask[at]!) mask[at] = value;
    },
  );
}

type Plane = Size & { values: ArrayLike<number>; channel: number; channels: number };

/** Reads a plane bilinearly for each pixel of a target. `across` and `down` say where a column and a row lie in it. */
function resample(
  { width, height, values, channel, channels }: Plane,
  target: Rect,
  across: (column: number) => number,
  down: (row: number) => number,
  put: (column: number, row: number, value: number) => void,
): void {
  const inside = (place: number, length: number): number => Math.min(Math.max(place, 0), length - 1.001);
  const columns = Float64Array.from({ length: target.width }, (_, at) =>
    inside(across(target.x + at), width),
  );
  const stride = width * channels;
  for (let row = target.y; row < target.y + target.height; row++) {
    const y = inside(down(row), height);
    const top = y | 0;
    for (let index = 0; index < columns.length; index++) {
      const x = columns[index]!;
      const left = x | 0;
      const at = top * stride + left * channels + channel;
      const upper = values[at]! + (values[at + channels]! - values[at]!) * (x - left);
      const lower =
        values[at + stride]! + (values[at + stride + channels]! - values[at + stride]!) * (x - left);
      put(target.x + index, row, upper + (lower - upper) * (y - top));
    }
  }
}
