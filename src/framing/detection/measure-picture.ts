import type { Frame, Region } from '../models/sample-region.ts';
import { round } from '../../numbers/statistics.ts';

export type PictureMeasures = {
  /** The depth of the black bar on each side, as a fraction of the frame: left, right, top, bottom. */
  bars: number[];
  /** How far in from each side the picture has no detail, as a plain or blurred border has none. */
  calm: number[];
  /** The share of the picture that is perfectly flat, as drawn graphics are and camera pictures seldom. */
  flat: number;
  /** The share of the picture on a hard edge, such as that of a letter, ignoring the area around each person. */
  edges: number;
};

/** Video black is 16; encoders leave a little noise on it. */
const BLACK = 21;
/** A bar ends in a straight line. A lit subject on a dark stage begins with a few pixels. */
const MIN_LIT_SHARE = 0.4;
const HARD_EDGE = 70;
const PROBES = 120;
/** A line is calm while few of its probes differ by this much from a neighbour. That leaves room for a logo. */
const DETAIL = { step: 9, share: 0.14 };

export function measurePicture(frame: Frame, faces: Region[]): PictureMeasures {
  const { width, height, luma } = frame;
  const fromEachSide = (measure: typeof barDepth): number[] => [
    measure(width, height, (depth, along) => luma[along * width + depth]!),
    measure(width, height, (depth, along) => luma[along * width + width - 1 - depth]!),
    measure(height, width, (depth, along) => luma[depth * width + along]!),
    measure(height, width, (depth, along) => luma[(height - 1 - depth) * width + along]!),
  ];
  const reach = Math.max(1, Math.round(height / 360));
  const isByPerson = (x: number, y: number): boolean =>
    faces.some(
      (face) => Math.max(Math.abs(x - face.x), Math.abs(y - face.y)) < Math.min(5 * face.side, 0.4 * height),
    );
  let [flat, edges, probes] = [0, 0, 0];
  for (let y = 0; y < height - reach; y += Math.ceil(height / PROBES)) {
    for (let x = 0; x < width - reach; x += Math.ceil(width / PROBES), probes++) {
      const at = y * width + x;
      const slope = Math.abs(luma[at]! - luma[at + reach]!) + Math.abs(luma[at]! - luma[at + reach * width]!);
      if (slope === 0) flat++;
      if (slope > HARD_EDGE && !isByPerson(x, y)) edges++;
    }
  }
  return {
    bars: fromEachSide(barDepth),
    calm: fromEachSide(calmDepth),
    flat: round(flat / (probes || 1), 3),
    edges: round(edges / (probes || 1), 4),
  };
}

function barDepth(deep: number, long: number, lumaAt: (depth: number, along: number) => number): number {
  const litShare = (depth: number): number => {
    let lit = 0;
    for (let probe = 0; probe < PROBES; probe++) {
      if (lumaAt(depth, Math.floor(((probe + 0.5) * long) / PROBES)) > BLACK) lit++;
    }
    return lit / PROBES;
  };
  let depth = 0;
  // A channel's logo may sit in a bar.
  while (depth < deep / 2 && litShare(depth) < 0.1) depth++;
  const isStraight = depth > 0 && depth < deep / 2 && litShare(Math.min(deep - 1, depth + 3)) > MIN_LIT_SHARE;
  return isStraight ? round((depth + 1) / deep, 4) : 0;
}

function calmDepth(deep: number, long: number, lumaAt: (depth: number, along: number) => number): number {
  const stride = Math.max(2, Math.round(deep / 320));
  for (let depth = 2 * stride; depth < deep / 2; depth += stride) {
    let busy = 0;
    for (let probe = 0; probe < PROBES; probe++) {
      const along = Math.floor(((probe + 0.5) * long) / PROBES);
      if (Math.abs(lumaAt(depth, along) - lumaAt(depth + stride, along)) >= DETAIL.step) busy++;
    }
    if (busy > DETAIL.share * PROBES) return round(depth / deep, 4);
  }
  return 0.5;
}
