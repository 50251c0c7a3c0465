import { clamp } from '../../clip/geometry/rect.ts';
import { pointOf, sampleRegion, type Frame, type Region } from '../models/sample-region.ts';
import { mean, round, sum } from '../../numbers/statistics.ts';

/** A colour histogram each for someone's hair, face and clothes. It is empty for a part outside the frame. */
export type Appearance = number[][];

/** Where hair, face and clothes are sampled: the offset below the face's centre and the size, in face heights. */
const PARTS = [
  { down: -0.5, side: 0.4 },
  { down: 0, side: 0.55 },
  { down: 1.15, side: 0.9 },
];
const SIZE = 16;
const LEVELS = 5;
/** The range of the opponent colour axes (R-G and G-B). Larger values are rare outside graphics. */
const COLOR_RANGE = 0.3;

export function describeAppearance(frame: Frame, face: Region): Appearance {
  const upright = { ...face, angle: 0 };
  return PARTS.map(({ down, side }) => {
    const centre = pointOf(upright, 0, down);
    if (centre.y < 0 || centre.y > frame.height) return [];
    const rgb = sampleRegion(frame, { ...centre, side: side * face.side, angle: 0 }, SIZE);
    const bins = new Array<number>(LEVELS ** 3).fill(0);
    for (let at = 0; at < rgb.length; at += 3) {
      const [r, g, b] = [rgb[at]!, rgb[at + 1]!, rgb[at + 2]!];
      if (r === 0 && g === 0 && b === 0) continue;
      const axes = [(r + g + b) / 3, 0.5 + (r - g) / (2 * COLOR_RANGE), 0.5 + (g - b) / (2 * COLOR_RANGE)];
      spread(bins, axes, 0, 1);
    }
    const total = sum(bins);
    return total > 0 ? bins.map((count) => round(count / total, 3)) : [];
  });
}

/** Interpolates a pixel over the neighbouring bins, so that a small change of light changes the histogram little. */
function spread(bins: number[], [axis, ...rest]: number[], bin: number, weight: number): void {
  if (axis === undefined) return void (bins[bin]! += weight);
  const level = clamp(axis * (LEVELS - 1), 0, LEVELS - 1.001);
  const lower = Math.floor(level);
  spread(bins, rest, bin * LEVELS + lower, weight * (1 - level + lower));
  spread(bins, rest, bin * LEVELS + lower + 1, weight * (level - lower));
}

export function meanAppearance(appearances: Appearance[]): Appearance {
  return PARTS.map((_, part) => {
    const seen = appearances.map((appearance) => appearance[part]!).filter((bins) => bins.length > 0);
    return seen[0]?.map((_, bin) => mean(seen.map((bins) => bins[bin]!))) ?? [];
  });
}

/** The mean Hellinger distance over the parts that both have: 0 for identical colours, 1 for none in common. */
export function appearanceDistance(a: Appearance, b: Appearance): number {
  const distances = a.flatMap((bins, part) => {
    const others = b[part]!;
    if (bins.length === 0 || others.length === 0) return [];
    const shared = sum(bins.map((share, bin) => Math.sqrt(share * others[bin]!)));
    return [Math.sqrt(Math.max(0, 1 - shared / Math.sqrt(sum(bins) * sum(others))))];
  });
  return distances.length > 0 ? mean(distances) : 1;
}
