import { CHANNELS, SAMPLE_RATE, type SoundFile } from './sound-file.ts';

/** Half of the limiter's attack, so that its work can be followed. */
export const STEP_MS = 2.5;
const STEP = (STEP_MS * SAMPLE_RATE) / 1000;

/** For each step of a sound: its K-weighted mean square, summed over the channels, and its largest sample. */
export type Steps = { powers: Float32Array; peaks: Float32Array };

/** The two stages of K-weighting at 48 kHz, from ITU-R BS.1770. The numerator of the high-pass is 1, -2, 1. */
const SHELF = {
  b0: 1.53512485958697,
  b1: -2.69169618940638,
  b2: 1.19839281085285,
  a1: -1.69065929318241,
  a2: 0.73248077421585,
};
const HIGH_PASS = { a1: -1.99004745483398, a2: 0.99007225036621 };
/** In silence a filter would decay into denormal numbers, which are slow. The high-pass takes this offset out. */
const OFFSET = 1e-15;

/** Reads a sound once, for all that its loudness depends on. */
export async function measureSteps(sound: SoundFile): Promise<Steps> {
  const count = Math.ceil(sound.length / STEP);
  const steps = { powers: new Float32Array(count), peaks: new Float32Array(count) };
  const states = Array.from({ length: CHANNELS }, () => new Float64Array(4));
  for await (const [position, block] of sound.blocks())
    states.forEach((state, channel) => addChannel(steps, position / STEP, block, channel, state));
  return steps;
}

function addChannel(
  { powers, peaks }: Steps,
  firstStep: number,
  block: Float32Array,
  channel: number,
  state: Float64Array,
): void {
  let [s1, s2, h1, h2] = [state[0]!, state[1]!, state[2]!, state[3]!];
  for (let step = firstStep, index = channel; index < block.length; step++) {
    let [sum, peak] = [0, peaks[step]!];
    for (const end = Math.min(block.length, index + STEP * CHANNELS); index < end; index += CHANNELS) {
      peak = Math.max(peak, Math.abs(block[index]!));
      const sample = block[index]! + OFFSET;
      const shelved = SHELF.b0 * sample + s1;
      s1 = SHELF.b1 * sample - SHELF.a1 * shelved + s2;
      s2 = SHELF.b2 * sample - SHELF.a2 * shelved;
      const weighted = shelved + h1;
      h1 = -2 * shelved - HIGH_PASS.a1 * weighted + h2;
      h2 = shelved - HIGH_PASS.a2 * weighted;
      sum += weighted * weighted;
    }
    powers[step]! += sum / STEP;
    peaks[step] = peak;
  }
  state.set([s1, s2, h1, h2]);
}
