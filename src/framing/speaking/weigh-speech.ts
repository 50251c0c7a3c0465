import { clamp } from '../../clip/geometry/rect.ts';
import { msOfSample, samplesIn, type Shot, type Track } from '../shot.ts';
import { maxBy, mean, median, rolling } from '../statistics.ts';
import type { Heard } from './measure-speech.ts';

/** The signs that one face is speaking, for each sample of a shot. */
export type Signs = {
  /** From -1, still, to 1, moving at the pace of syllables. It saturates, so a livelier face gains nothing. */
  lips: number[];
  /** From -1 to 1: how closely the mouth follows the sound. */
  sync: number[];
  /** Both together, against whether there is any sound. Above zero says speaking. */
  evidence: number[];
};

/** Slower changes than this are smiles and gapes. */
const SYLLABLE_SECONDS = 0.2;
const LIPS_SECONDS = 0.3;
const SYNC_SECONDS = 0.8;
/** The quick motion of the mouth, in face heights, that parts listeners (under 0.004) from speakers (over 0.01). */
const SPEAKING_MOTION = 0.006;
/** Lips lead the sound a little, and a remote guest's picture may be further out. */
const LAGS_MS = [-80, -40, 0, 40, 80, 120, 160];
const USUAL_LAG_MS = 40;
/** What a lag 100 ms from the usual must gain in correlation. Without it, any mouth finds some lag that suits. */
const LAG_COST = 0.15;
const SYNC_WEIGHT = 2.5;
/** The correlation that chance gives over so short a time. */
const CHANCE_SYNC = 0.1;

/** Whether there is sound at each sample, or within a breath of it. */
export function soundingSamples(shot: Shot, heard: Heard): boolean[] {
  const exact = Array.from({ length: shot.samples }, (_, at) =>
    Number(heard.isSounding(msOfSample(shot, at))),
  );
  return rolling(exact, samplesIn(shot, 0.1)).map((share) => share > 0);
}

export function weighSpeech(shot: Shot, track: Track, heard: Heard, sounding: boolean[]): Signs {
  const quick = (values: number[]): number[] => {
    const slow = rolling(values, samplesIn(shot, SYLLABLE_SECONDS));
    return values.map((value, at) => value - slow[at]!);
  };
  let held = track.mouth.find((opening) => opening !== null) ?? 0;
  const motion = quick(track.mouth.map((opening) => (held = opening ?? held)));
  // The median passes over the single jerk of a hand or a smile; the mean then spans the closures between syllables.
  const pace = rolling(rolling(motion.map(Math.abs), 2, median), samplesIn(shot, LIPS_SECONDS));
  const lips = pace.map((value, at) =>
    // A mouth that cannot be seen, as in profile, is likelier than one seen to be still.
    track.mouth[at] === null ? -0.3 : clamp(1.4 * Math.log(value / SPEAKING_MOTION), -1, 1),
  );

  const lagged = LAGS_MS.map((lag) => ({
    cost: (LAG_COST * Math.abs(lag - USUAL_LAG_MS)) / 100,
    sound: quick(motion.map((_, at) => heard.loudness(msOfSample(shot, at) + lag))),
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

/** Of two series whose means are zero. */
export function correlation(a: number[], b: number[]): number {
  const product = (x: number[], y: number[]): number => mean(x.map((value, at) => value * y[at]!));
  return product(a, b) / (Math.sqrt(product(a, a) * product(b, b)) || 1);
}
