import { dot } from '../../numbers/vectors.ts';

/** The bins of the spectrum from about 190 to 3400 Hz. */
export const VOICE_BINS = { from: 6, to: 110 };
/** The harmonics are isolated by subtracting the spectrum's moving average, over this many bins on each side. */
const SMOOTHING_BINS = 4;

/** The fine structure of a spectrum, without its envelope, as a unit vector. */
export function harmonics(powers: Float32Array): Float32Array {
  const soft = powers.map((power) => Math.sqrt(Math.sqrt(power)));
  const ripple = soft.map((value, bin) => {
    let total = 0;
    for (let near = bin - SMOOTHING_BINS; near <= bin + SMOOTHING_BINS; near++)
      total += soft[Math.min(soft.length - 1, Math.max(0, near))]!;
    return value - total / (2 * SMOOTHING_BINS + 1);
  });
  const length = Math.sqrt(dot(ripple, ripple)) || 1;
  return ripple.map((value) => value / length);
}
