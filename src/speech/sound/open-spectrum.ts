import FFT from 'fft.js';
import { FRAME_SAMPLES } from './voice-detector.ts';

const HANN_WINDOW = Float32Array.from(
  { length: FRAME_SAMPLES },
  (_, index) => Math.sin((Math.PI * index) / FRAME_SAMPLES) ** 2,
);

/** From a frame to the power of each bin. The result is overwritten by the next call. */
export function openSpectrum(): (frame: Float32Array) => Float32Array {
  const fft = new FFT(FRAME_SAMPLES);
  const windowed = new Float32Array(FRAME_SAMPLES);
  const spectrum = new Float64Array(2 * FRAME_SAMPLES);
  const powers = new Float32Array(FRAME_SAMPLES / 2 + 1);
  return (frame) => {
    for (let index = 0; index < FRAME_SAMPLES; index++) windowed[index] = frame[index]! * HANN_WINDOW[index]!;
    fft.realTransform(spectrum, windowed);
    for (let bin = 0; bin < powers.length; bin++)
      powers[bin] = spectrum[2 * bin]! ** 2 + spectrum[2 * bin + 1]! ** 2;
    return powers;
  };
}
