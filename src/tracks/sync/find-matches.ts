import type { Levels } from '../../media/decode/read-levels.ts';
import { correlator } from './correlator.ts';
import { levelChanges } from './level-changes.ts';

/** A moment of a track that sounds like a moment of the reference. `strength` is how far it stands above chance. */
export type Match = { trackMs: number; referenceMs: number; strength: number };

/** Long enough to hold a few phrases, and short enough that the worst drift blurs it by under a syllable. */
const WINDOW_MS = 30_000;
const MOST_WINDOWS = 24;
/** A true peak has dips on either side, which are not chance. */
const PEAK_REACH_MS = 300;
const LEAST_STRENGTH = 1.4;
/** Peaks that are nearly as high as the best are kept too, since a jingle or a loop may play more than once. */
const RIVAL_SHARE = 0.75;
const MOST_RIVALS = 40;

/** Looks for windows from all along a track in the whole of the reference. Returns the matches of each window. */
export function* findMatches(reference: Levels, track: Levels): Generator<Match[]> {
  const { stepMs } = track;
  const changes = levelChanges(track.decibels);
  const length = Math.min(changes.length, WINDOW_MS / stepMs);
  const count = Math.min(MOST_WINDOWS, Math.round(changes.length / length));
  const correlate = correlator(levelChanges(reference.decibels), length);
  for (let index = 0; index < count; index++) {
    const from = Math.round(((changes.length - length) * index) / Math.max(1, count - 1));
    const peaks = findPeaks(correlate(changes.subarray(from, from + length)), PEAK_REACH_MS / stepMs);
    yield peaks.map(({ lag, strength }) => ({
      trackMs: (from + length / 2) * stepMs,
      referenceMs: (lag - length / 2) * stepMs,
      strength,
    }));
  }
}

/** Chance makes dips as deep as it makes peaks high, so the deepest dip is the measure of a peak. */
function findPeaks(scores: Float64Array, reach: number): { lag: number; strength: number }[] {
  const peaks: { lag: number; height: number }[] = [];
  while (peaks.length < MOST_RIVALS) {
    let best = 0;
    for (let lag = 1; lag < scores.length; lag++) if (scores[lag]! > scores[best]!) best = lag;
    const [before = 0, height, after = 0] = [scores[best - 1], scores[best]!, scores[best + 1]];
    if (height <= Math.max(1e-6, RIVAL_SHARE * (peaks[0]?.height ?? 0))) break;
    // The top of a parabola through three points places the peak between steps.
    peaks.push({ lag: best + (after - before) / (2 * (2 * height - before - after) || 1), height });
    scores.fill(0, Math.max(0, best - reach), best + reach);
  }
  const chance = -scores.reduce((least, score) => Math.min(least, score), 0);
  return peaks
    .map(({ lag, height }) => ({ lag, strength: chance > 0 ? height / chance : 0 }))
    .filter(({ strength }) => strength >= LEAST_STRENGTH);
}
