import FFT from 'fft.js';
import { quantile, rolling, sum } from '../../../numbers/statistics.ts';
import type { TimeRange } from '../../../text/word.ts';
import { SAMPLE_RATE, SAMPLES_PER_MS } from '../../sound/read-sound.ts';
import { melFilters } from '../../whisper/mel-filters.ts';
import { FRAME_MS, type SoundFrame } from './voice-encoder.ts';

export const MEL_BANDS = 40;
const FFT_SIZE = 512;
const HANN = Float32Array.from({ length: 400 }, (_, at) => Math.sin((Math.PI * at) / 400) ** 2);
/** Undoes the gain of the window, the transform and the filters. */
const POWER_SCALE = (2 * SAMPLE_RATE) / (FFT_SIZE * FFT_SIZE * sum(HANN.map((weight) => weight ** 2)));
const CONTEXT_SAMPLES = 640;
const FILTERS = melFilters(MEL_BANDS, FFT_SIZE, SAMPLE_RATE).map((weights) => {
  const from = weights.findIndex((weight) => weight > 0);
  return { from, weights: weights.slice(from, weights.findLastIndex((weight) => weight > 0) + 1) };
});

/** A frame is a pause if it is this far under the peak nearby, or under the loud parts of the whole. */
const PAUSE = { nearFrames: 200, underNear: 10 ** -2.7, underAll: 10 ** -4, silent: 1e-9 };
/** The model was trained with this much of a pause left on each side of speech. */
const KEPT_FRAMES = 6;

/** The frames of `sound`, which starts at `startMs`, that lie in the sorted `spans` and are not pauses. */
export function speechFrames(sound: Float32Array, startMs: number, spans: TimeRange[]): SoundFrame[] {
  const fft = new FFT(FFT_SIZE);
  const [input, spectrum] = [new Float64Array(FFT_SIZE), new Float64Array(2 * FFT_SIZE)];
  const frames: SoundFrame[] = [];
  for (const span of spans) {
    for (let ms = span.startMs; ms < span.endMs; ms += FRAME_MS) {
      const centre = Math.round((ms - startMs) * SAMPLES_PER_MS);
      const first = centre - HANN.length / 2;
      for (let at = 0; at < HANN.length; at++) input[at] = HANN[at]! * (sound[first + at] ?? 0);
      fft.realTransform(spectrum, input);
      const mels = new Float32Array(MEL_BANDS);
      let power = 0;
      FILTERS.forEach(({ from, weights }, band) => {
        let total = 0;
        for (let at = 0, bin = 2 * from; at < weights.length; at++, bin += 2)
          total += weights[at]! * (spectrum[bin]! ** 2 + spectrum[bin + 1]! ** 2);
        power += mels[band] = total * POWER_SCALE;
      });
      const samples = sound.subarray(Math.max(0, centre - CONTEXT_SAMPLES / 2), centre + CONTEXT_SAMPLES / 2);
      frames.push({ ms, mels, power, samples, isLoud: false });
    }
  }

  const powers = frames.map(({ power }) => power);
  const floor = Math.max(PAUSE.silent, quantile(powers, 0.95) * PAUSE.underAll);
  const peaks = rolling(powers, PAUSE.nearFrames, (near) => Math.max(...near));
  frames.forEach((frame, at) => (frame.isLoud = frame.power > Math.max(floor, peaks[at]! * PAUSE.underNear)));
  const nearLoud = rolling(
    frames.map(({ isLoud }) => Number(isLoud)),
    KEPT_FRAMES,
  );
  return frames.filter((_, at) => nearLoud[at]! > 0);
}
