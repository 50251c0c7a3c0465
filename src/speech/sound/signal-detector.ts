import { quantileOfSorted, sum } from '../../numbers/statistics.ts';
import { dot } from '../../numbers/vectors.ts';
import { harmonics, VOICE_BINS } from './harmonics.ts';
import { openSpectrum } from './open-spectrum.ts';
import { FRAME_SAMPLES, type VoiceDetector } from './voice-detector.ts';
import { FRAME_MS } from './speech-runs.ts';

/** The radii, in frames, over which the local level range (near) and the peak level (far) are measured. */
const NEAR_FRAMES = Math.round(1000 / FRAME_MS);
const FAR_FRAMES = 10 * NEAR_FRAMES;
/** Syllables move the level by at least this much. Noise does not. */
const LEAST_SWING_DECIBELS = 6;
/** A speech frame must be above the local floor by this share of the swing. */
const ABOVE_LULLS = 0.2;
const UNDER_PEAKS_DECIBELS = 35;
const SILENT_DECIBELS = -70;

/**
 * The most similarity between consecutive frames' harmonics that still counts as speech. Musical notes hold their
 * harmonics and speech does not. A large level swing is good evidence of speech, so it raises the limit.
 */
const steadiestSpeech = (swingDecibels: number): number => Math.min(0.74, 0.5 + 0.008 * swingDecibels);

/** Scales the band's power, after the Hann window, to the mean square of the signal. */
const POWER_SCALE = 16 / (3 * FRAME_SAMPLES ** 2);

/**
 * A voice activity detector with no model. It looks for a level that swings like syllables, and changing harmonics.
 */
export function openSignalDetector(): VoiceDetector {
  const spectrumOf = openSpectrum();
  const levels: number[] = [];
  const steadiness: number[] = [];
  let last: Float32Array | undefined;

  return {
    push(frame) {
      const powers = spectrumOf(frame).subarray(VOICE_BINS.from, VOICE_BINS.to);
      const pattern = harmonics(powers);
      levels.push(10 * Math.log10(sum(powers) * POWER_SCALE + 1e-10));
      steadiness.push(last ? dot(pattern, last) : 0);
      last = pattern;
    },
    probabilities: () => classifyFrames(Float32Array.from(levels), steadiness),
  };
}

function classifyFrames(levels: Float32Array, steadiness: number[]): Float32Array {
  const sortedAround = (frame: number, reach: number): Float32Array =>
    levels.slice(Math.max(0, frame - reach), frame + reach + 1).sort();
  let peak = 0;
  return levels.map((level, frame) => {
    if (frame % NEAR_FRAMES === 0) peak = quantileOfSorted(sortedAround(frame, FAR_FRAMES), 0.95);
    const near = sortedAround(frame, NEAR_FRAMES);
    const lull = quantileOfSorted(near, 0.1);
    const swing = quantileOfSorted(near, 0.9) - lull;
    const least = Math.max(lull + ABOVE_LULLS * swing, peak - UNDER_PEAKS_DECIBELS, SILENT_DECIBELS);
    if (swing < LEAST_SWING_DECIBELS || level < least) return 0;

    const [from, median] = [Math.max(0, frame - NEAR_FRAMES), quantileOfSorted(near, 0.5)];
    // A steady sound that merely starts or stops here varies in level on one side only.
    const sides = [levels.subarray(from, frame + 1), levels.subarray(frame, frame + NEAR_FRAMES + 1)];
    if (sides.some((side) => side.length > NEAR_FRAMES && spread(side) < LEAST_SWING_DECIBELS)) return 0;

    const ofLouder = steadiness
      .slice(from, from + near.length)
      .filter((_, index) => levels[from + index]! >= median);
    return sum(ofLouder) / ofLouder.length < steadiestSpeech(swing) ? 1 : 0;
  });
}

const spread = (values: Float32Array): number => Math.max(...values) - Math.min(...values);
