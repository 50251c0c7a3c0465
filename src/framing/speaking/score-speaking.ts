import { clamp } from '../../clip/geometry/rect.ts';
import { msOfSample, samplesIn, type Shot, type FaceTrack } from '../shot.ts';
import { maxBy, mean, median, rolling } from '../../numbers/statistics.ts';
import type { SpeechLevels } from './measure-speech.ts';

/** How strongly one face appears to be speaking, for each sample of a shot. */
export type SpeakingScores = {
  /** From -1, still, to 1, moving at the pace of syllables. It saturates, so a livelier face gains nothing. */
  lips: number[];
  /** From -1 to 1: the correlation of mouth movement with the audio level. */
  sync: number[];
  /** `lips` and `sync` combined, with a penalty for moving during silence. Above zero means speaking. */
  evidence: number[];
};

/** The radius of the high-pass filter on mouth opening. Slower changes are smiles or a mouth held open. */
const SYLLABLE_SECONDS = 0.2;
const LIPS_SECONDS = 0.3;
const SYNC_SECONDS = 0.8;
/** The mouth motion, in face heights, that separates listeners (under 0.004) from speakers (over 0.01). */
const SPEAKING_MOTION = 0.006;
/** The audio lags to try. Lips lead the sound a little, and a remote guest's video may be further out of sync. */
const LAGS_MS = [-80, -40, 0, 40, 80, 120, 160];
const USUAL_LAG_MS = 40;
/** The correlation penalty per 100 ms from the usual lag. Without it, any mouth correlates at some lag. */
const LAG_COST = 0.15;
const SYNC_WEIGHT = 2.5;
/** The correlation expected by chance over so short a window. */
const CHANCE_SYNC = 0.1;

/** Whether there is sound within 0.1 s of each sample. */
export function soundingSamples(shot: Shot, levels: SpeechLevels): boolean[] {
  const exact = Array.from({ length: shot.samples }, (_, at) =>
    Number(levels.isSounding(msOfSample(shot, at))),
  );
  return rolling(exact, samplesIn(shot, 0.1)).map((share) => share > 0);
}

export function scoreSpeaking(
  shot: Shot,
  track: FaceTrack,
  levels: SpeechLevels,
  sounding: boolean[],
): SpeakingScores {
  const quick = (values: number[]): number[] => {
    const slow = rolling(values, samplesIn(shot, SYLLABLE_SECONDS));
    return values.map((value, at) => value - slow[at]!);
  };
  let held = track.mouth.find((opening) => opening !== null) ?? 0;
  const motion = quick(track.mouth.map((opening) => (held = opening ?? held)));
  // The median rejects a single jerk from a hand or a smile. The mean then smooths over closures between syllables.
  const pace = rolling(rolling(motion.map(Math.abs), 2, median), samplesIn(shot, LIPS_SECONDS));
  const lips = pace.map((value, at) =>
    // A hidden mouth, as in profile, is more likely to be speaking than one that is visibly still.
    track.mouth[at] === null ? -0.3 : clamp(1.4 * Math.log(value / SPEAKING_MOTION), -1, 1),
  );

  const lagged = LAGS_MS.map((lag) => ({
    cost: (LAG_COST * Math.abs(lag - USUAL_LAG_MS)) / 100,
    sound: quick(motion.map((_, at) => levels.loudness(msOfSample(shot, at) + lag))),
  }));
  const { sound } = maxBy(lagged, ({ sound, cost }) => correlation(motion, sound) - cost)!;
  const reach = samplesIn(shot, SYNC_SECONDS);
  const sync = motion.map((_, at) => {
    const near = (values: number[]): number[] => values.slice(Math.max(0, at - reach), at + reach + 1);
    return correlation(near(motion), near(sound));
  });

  const evidence = lips.map((moving, at) => {
    if (!sounding[at]) return -Math.max(0, moving) / 2;
    // The tremor of a still mouth may follow the sound by chance, or because the whole picture shakes.
    const weight = (SYNC_WEIGHT * (moving + 1)) / 2;
    return moving + weight * (sync[at]! - CHANCE_SYNC);
  });
  return { lips, sync, evidence };
}

/** The Pearson correlation of two series whose means are zero. */
export function correlation(a: number[], b: number[]): number {
  const product = (x: number[], y: number[]): number => mean(x.map((value, at) => value * y[at]!));
  return product(a, b) / (Math.sqrt(product(a, a) * product(b, b)) || 1);
}
