export type FrameRate = { numerator: number; denominator: number };

const STANDARD: FrameRate[] = [
  ...[24, 25, 30, 48, 50, 60].map((numerator) => ({ numerator, denominator: 1 })),
  ...[24, 30, 48, 60].map((rate) => ({ numerator: rate * 1000, denominator: 1001 })),
];
const FALLBACK: FrameRate = { numerator: 30, denominator: 1 };

export const toFps = ({ numerator, denominator }: FrameRate): number => numerator / denominator;

/**
 * The rate of a clip: the source's when that is 23 to 60, else 30. A rate within `tolerance` (a ratio) of a
 * standard one is taken to be it, since containers round their time stamps.
 */
export function clipFrameRate(sourceFps: number, tolerance: number = 0.0005): FrameRate {
  const distance = (rate: FrameRate): number => Math.abs(sourceFps / toFps(rate) - 1);
  const nearest = STANDARD.reduce((best, rate) => (distance(rate) < distance(best) ? rate : best));
  if (distance(nearest) <= tolerance) return nearest;
  if (!(sourceFps >= 23 && sourceFps <= 60)) return FALLBACK;
  const whole = { numerator: Math.round(sourceFps), denominator: 1 };
  return distance(whole) <= tolerance
    ? whole
    : { numerator: Math.round(sourceFps * 1000), denominator: 1000 };
}
