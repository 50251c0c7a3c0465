import { dot } from '../../../numbers/vectors.ts';
import { MEL_BANDS } from './speech-frames.ts';
import type { SoundFrame } from './voice-encoder.ts';

export const CEPSTRA = 24;
/** A band 60 dB under the frame, as above a telephone's range, holds only noise. */
const FLOOR = 1e-6;
const COSINES = Array.from({ length: CEPSTRA }, (_, order) =>
  Float32Array.from({ length: MEL_BANDS }, (_zero, band) =>
    Math.cos((Math.PI * order * (band + 0.5)) / MEL_BANDS),
  ),
);

/** A frame's mel-frequency cepstral coefficients. */
export function cepstrumOf({ mels, power }: SoundFrame): Float32Array {
  const logs = mels.map((mel) => Math.log(mel + power * FLOOR + Number.EPSILON));
  return Float32Array.from(COSINES, (cosine) => dot(cosine, logs));
}
