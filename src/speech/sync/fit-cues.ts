import type { TimeRange } from '../../clip/word.ts';
import { placeCues, type Placing } from './place-cues.ts';
import { createCueWeigher } from './weigh-cues.ts';

const bothWays = (scales: number[]): number[] => scales.flatMap((scale) => [scale, 1 / scale]);

const FILM = 24_000 / 1001;
/** The changes of speed between film, PAL and NTSC. */
const KNOWN_SCALES = bothWays([25 / FILM, 25 / 24, 24 / FILM]);
/** Frames that were counted at the wrong rate. */
const RARE_SCALES = bothWays([30 / 25, 1200 / 1001, 30 / 24]);
/** Any other drift is looked for up to this. */
const MAX_DRIFT = 0.1;
/** The evidence that a change of speed must earn, for being one of so many. */
const COST = { known: 2, other: 4.5 };
/** A drift is first found on this much of the middle, where few trials cover every one. */
const SAMPLE_MS = 180_000;
/** Neighbouring trials differ by this much from end to end. */
const DRIFT_STEP_MS = 400;
/** Unrelated speech seldom scores above 0. A long text must also earn a little for every cue. */
const LEAST_EVIDENCE = { inAll: 1, perCue: 0.04 };

/** The speed, offset and breaks that put these cues, which are in order, on the speech. Null if none does. */
export function fitCues(cues: TimeRange[], speech: TimeRange[], durationMs: number): Placing | null {
  if (cues.length === 0 || speech.length === 0) return null;
  const search = { weigh: createCueWeigher(speech, durationMs), durationMs };
  const bestOf = (some: TimeRange[], scales: number[], cost = 0): Placing => {
    const best = strongest(scales.map((scale) => placeCues(some, scale, search)));
    return { ...best, evidence: best.evidence - cost };
  };

  const middleMs = cues[Math.floor(cues.length / 2)]!.startMs;
  const sample = cues.filter(({ startMs }) => Math.abs(startMs - middleMs) <= SAMPLE_MS / 2);
  const stepFor = (some: TimeRange[]): number =>
    DRIFT_STEP_MS / Math.max(SAMPLE_MS / 6, some.at(-1)!.endMs - some[0]!.startMs);
  let step = stepFor(sample);
  const trials = Math.ceil(MAX_DRIFT / step);
  const rough = bestOf(
    sample,
    Array.from({ length: 2 * trials + 1 }, (_, index) => 1 + (index - trials) * step),
  );
  let drifting = bestOf(cues, [rough.scale], COST.other);
  for (; step > stepFor(cues) / 4; step /= 2)
    drifting = strongest([
      drifting,
      bestOf(cues, [drifting.scale - step, drifting.scale + step], COST.other),
    ]);

  const best = strongest([
    bestOf(cues, [1]),
    bestOf(cues, KNOWN_SCALES, COST.known),
    bestOf(cues, RARE_SCALES, COST.other),
    drifting,
  ]);
  return best.evidence >= LEAST_EVIDENCE.inAll + LEAST_EVIDENCE.perCue * cues.length ? best : null;
}

const strongest = (placings: Placing[]): Placing =>
  placings.reduce((best, placing) => (placing.evidence > best.evidence ? placing : best));
