import { decibelsToGain } from '../../clip/sound/place-sounds.ts';
import { STEP_MS, type Steps } from './measure-steps.ts';

const ATTACK_MS = 5;
const RELEASE_MS = 60;

export const limiterFilter = (ceilingDb: number): string =>
  `alimiter=limit=${decibelsToGain(ceilingDb).toFixed(4)}:attack=${ATTACK_MS}:release=${RELEASE_MS}:level=0:latency=1`;

/**
 * Estimates what a gain and then `limiterFilter` make of a sound, to spare a run of ffmpeg for each gain that is tried.
 * The limiter ramps down to each peak over its attack, and from there back to 1 over its release.
 */
export function afterLimiter({ powers, peaks }: Steps, gainDb: number, ceilingDb: number): Steps {
  const [gain, ceiling] = [decibelsToGain(gainDb), decibelsToGain(ceilingDb)];
  let [level, rise] = [1, 0];
  const levels = peaks.map((peak) => {
    level = Math.min(1, level + rise);
    if (peak * gain * level > ceiling) {
      level = ceiling / (peak * gain);
      rise = ((1 - level) * STEP_MS) / RELEASE_MS;
    }
    return level;
  });
  // The attack lasts two steps, so the step before a peak is halfway down.
  const applied = levels.map((own, step) => gain * Math.min(own, (own + (levels[step + 1] ?? 1)) / 2));
  return {
    powers: powers.map((power, step) => power * applied[step]! ** 2),
    peaks: peaks.map((peak, step) => peak * applied[step]!),
  };
}
