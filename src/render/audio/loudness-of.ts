import type { Loudness } from '../../media/decode/measure-loudness.ts';
import { STEP_MS, type Steps } from './measure-steps.ts';

/** ITU-R BS.1770 measures blocks of 400 ms, one every 100 ms, and leaves out the quiet ones by two gates. */
const HOP = 100 / STEP_MS;
const HOPS_IN_BLOCK = 4;
const ABSOLUTE_GATE_LUFS = -70;
const RELATIVE_GATE_LU = -10;

const toLufs = (power: number): number => -0.691 + 10 * Math.log10(power);

/** The integrated loudness and the sample peak, as `measureLoudness` would give them, without starting ffmpeg. */
export function loudnessOf({ powers, peaks }: Steps): Loudness {
  const hops = new Float64Array(Math.floor(powers.length / HOP));
  for (let step = 0; step < hops.length * HOP; step++) hops[Math.floor(step / HOP)]! += powers[step]! / HOP;
  const blocks = hops
    .subarray(HOPS_IN_BLOCK - 1)
    .map((_, at) => meanOf(hops.subarray(at, at + HOPS_IN_BLOCK)));
  const heard = blocks.filter((power) => toLufs(power) > ABSOLUTE_GATE_LUFS);
  const gate = toLufs(meanOf(heard)) + RELATIVE_GATE_LU;
  return {
    integrated: toLufs(meanOf(heard.filter((power) => toLufs(power) > gate))),
    peak: 20 * Math.log10(peaks.reduce((most, peak) => (peak > most ? peak : most), 0)),
  };
}

const meanOf = (powers: Float64Array): number =>
  powers.reduce((sum, power) => sum + power, 0) / Math.max(1, powers.length);
