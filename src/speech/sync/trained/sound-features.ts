import { dot } from '../../../numbers/vectors.ts';
import { melFilters } from '../../whisper/mel-filters.ts';
import { SAMPLE_RATE } from '../../sound/read-sound.ts';
import { openSpectrum } from '../../sound/open-spectrum.ts';
import { harmonics, VOICE_BINS } from '../../sound/harmonics.ts';
import { FRAME_SAMPLES } from '../../sound/voice-detector.ts';

const BANDS = 16;
/** The likeness of a frame's harmonics to those so many frames before. A note holds them, and a voice does not. */
const LAGS = [1, 2, 4];
/** Each frame is measured as its bands' levels, those likenesses, and how much of it is harmonics. */
const MEASURES = BANDS + LAGS.length + 1;
/** Radii in frames: a syllable, a word, and the background against which levels are taken, so that gain is lost. */
const RADIUS = { syllable: 2, word: 8, background: 120 };
/** For each measure: its value, its means just before and just after, and its mean and movement over a word. */
const VIEWS = 5;
export const FEATURES = MEASURES * VIEWS;

/** Writes one frame's features into an array of `FEATURES` numbers. */
export type FeatureReader = (frame: number, into: Float32Array) => Float32Array;

export type SoundFeatures = {
  push: (frame: Float32Array) => void;
  frames: () => number;
  reader: () => FeatureReader;
};

const FILTERS = melFilters(BANDS, FRAME_SAMPLES, SAMPLE_RATE).map((weights) => {
  const from = weights.findIndex(Boolean);
  return { from, weights: Float32Array.from(weights.slice(from, weights.findLastIndex(Boolean) + 1)) };
});
/** About 80 dB under a loud voice, so that digital silence is not far from a quiet room. */
const LEAST_POWER = 1e-7;

/** What the trained detector sees of a stretch of sound, which is pushed to it a frame at a time. */
export function openSoundFeatures(): SoundFeatures {
  const spectrumOf = openSpectrum();
  const tracks = Array.from({ length: MEASURES }, (): number[] => []);
  const patterns: Float32Array[] = [];
  return {
    push(frame) {
      const powers = spectrumOf(frame);
      const voice = powers.subarray(VOICE_BINS.from, VOICE_BINS.to);
      const pattern = harmonics(voice);
      const measures = [
        ...FILTERS.map(({ from, weights }) => Math.log(dot(weights, powers.subarray(from)) + LEAST_POWER)),
        ...LAGS.map((lag) => dot(pattern, patterns.at(-lag) ?? pattern)),
        flatness(voice),
      ];
      measures.forEach((value, index) => tracks[index]!.push(value));
      if (patterns.push(pattern) > LAGS.at(-1)!) patterns.shift();
    },
    frames: () => tracks[0]!.length,
    reader: () => featureReader(tracks),
  };
}

function featureReader(tracks: number[][]): FeatureReader {
  const means = tracks.map(windowMeans);
  const movements = tracks.map((track) =>
    windowMeans(track.map((value, at) => Math.abs(value - (track[at - 1] ?? value)))),
  );
  const { syllable, word, background } = RADIUS;
  return (frame, into) => {
    means.forEach((mean, index) => {
      const base = index < BANDS ? mean(frame - background, frame + background) : 0;
      const at = index * VIEWS;
      into[at] = mean(frame, frame) - base;
      into[at + 1] = mean(frame - syllable - 1, frame - 1) - base;
      into[at + 2] = mean(frame + 1, frame + syllable + 1) - base;
      into[at + 3] = mean(frame - word, frame + word) - base;
      into[at + 4] = movements[index]!(frame - word / 2, frame + word / 2);
    });
    return into;
  };
}

/** The mean from one place to another, both included, in constant time. */
function windowMeans(values: number[]): (first: number, last: number) => number {
  const sums = new Float64Array(values.length + 1);
  values.forEach((value, at) => (sums[at + 1] = sums[at]! + value));
  const inside = (at: number): number => Math.max(0, Math.min(values.length - 1, at));
  return (first, last) =>
    (sums[inside(last) + 1]! - sums[inside(first)]!) / (inside(last) + 1 - inside(first));
}

/** The log of the geometric over the arithmetic mean: near 0 for noise, and far below for a pitched sound. */
function flatness(powers: Float32Array): number {
  let [logs, total] = [0, 0];
  for (const power of powers) {
    logs += Math.log(power + LEAST_POWER);
    total += power + LEAST_POWER;
  }
  return logs / powers.length - Math.log(total / powers.length);
}
