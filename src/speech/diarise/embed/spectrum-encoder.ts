import { addTo, normalise, sumOf, type Vector } from '../../../numbers/vectors.ts';
import { SAMPLE_RATE } from '../../sound/read-sound.ts';
import { CEPSTRA, cepstrumOf } from './cepstrum-of.ts';
import { STEP_FRAMES, WINDOW_STEPS, type SoundFrame, type VoiceEncoder } from './voice-encoder.ts';

const PITCH = { lowestHz: 65, highestHz: 400 };
/** Pitch is found at a quarter of the sample rate, in every other frame. */
const DECIMATION = 4;
/** The normalised autocorrelation from which a frame is voiced. */
const VOICED = 0.6;
/** A period's multiples correlate almost as well as it does, so the first peak within this share of the best wins. */
const NEAR_BEST = 0.88;
const PITCH_BINS = 16;
/** In bins, of which there are six to an octave. It is wide, so that intonation does not make another voice. */
const PITCH_SPREAD = 1.8;
/** The first two coefficients are the level and the tilt, which tell more of effort than of the voice. */
const FIRST_CEPSTRUM = 2;
/** Brings the differences between voices' cepstra to about the size of those between their pitches. */
const CEPSTRUM_WEIGHT = 0.008;
/** Pitch says little about who speaks. On the tuning recordings, this splits no single voice, and misses most pairs. */
const SAME_VOICE = 0.87;

/** Describes a voice with no model, by the spread of its pitch and by its mean cepstrum. */
export const spectrumEncoder: VoiceEncoder = {
  name: 'spectrum',
  sameVoice: SAME_VOICE,
  embed(frames) {
    const steps = Array.from({ length: Math.ceil(frames.length / STEP_FRAMES) }, (_, step) => {
      const own = frames.slice(step * STEP_FRAMES, (step + 1) * STEP_FRAMES);
      return sumOf(own.filter((_frame, at) => at % 2 === 0).map(describe));
    });
    const around = (at: number, reach: number): Vector =>
      normalise(sumOf(steps.slice(Math.max(0, at - reach), at + reach + 1)));
    return Promise.resolve(
      steps.map((_, at) => ({ long: around(at, WINDOW_STEPS / 2), short: around(at, 1) })),
    );
  },
};

/** Zero for a frame that is not voiced. */
function describe(frame: SoundFrame): Vector {
  const vector = new Float32Array(PITCH_BINS + CEPSTRA - FIRST_CEPSTRUM);
  const hz = pitchOf(frame.samples);
  if (hz === undefined) return vector;
  const place = (PITCH_BINS * Math.log(hz / PITCH.lowestHz)) / Math.log(PITCH.highestHz / PITCH.lowestHz);
  for (let bin = 0; bin < PITCH_BINS; bin++)
    vector[bin] = Math.exp(-(((bin - place) / PITCH_SPREAD) ** 2) / 2);
  addTo(vector.subarray(PITCH_BINS), cepstrumOf(frame).subarray(FIRST_CEPSTRUM), CEPSTRUM_WEIGHT);
  return vector;
}

function pitchOf(samples: Float32Array): number | undefined {
  const rate = SAMPLE_RATE / DECIMATION;
  const low = new Float32Array(Math.floor(samples.length / DECIMATION));
  for (let at = 0; at < low.length * DECIMATION; at++) low[Math.floor(at / DECIMATION)]! += samples[at]!;
  const shortest = Math.floor(rate / PITCH.highestHz);
  const scores = Array.from({ length: Math.ceil(rate / PITCH.lowestHz) - shortest }, (_, offset) => {
    let [product, early, late] = [0, 0, 0];
    for (let at = 0, lagged = shortest + offset; lagged < low.length; at++, lagged++) {
      product += low[at]! * low[lagged]!;
      early += low[at]! ** 2;
      late += low[lagged]! ** 2;
    }
    return product / (Math.sqrt(early * late) || 1);
  });
  const least = Math.max(VOICED, NEAR_BEST * Math.max(...scores));
  const peak = scores.findIndex(
    (score, at) => score >= least && score >= (scores[at - 1] ?? 1) && score >= (scores[at + 1] ?? 1),
  );
  return peak < 0 ? undefined : rate / (shortest + peak);
}
