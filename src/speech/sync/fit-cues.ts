import type { TimeRange } from '../../text/word.ts';
import { placeCues, type Placing } from './place-cues.ts';
import { createCueScorer } from './score-cues.ts';

const bothWays = (scales: number[]): number[] => scales.flatMap((scale) => [scale, 1 / scale]);

const FILM = 24_000 / 1001;
/** The changes of speed between film, PAL and NTSC. */
const KNOWN_SCALES = bothWays([25 / FILM, 25 / 24, 24 / FILM]);
/** The speed errors from counting frames at the wrong frame rate. */
const RARE_SCALES = bothWays([30 / 25, 1200 / 1001, 30 / 24]);
/** The largest speed error searched for outside those ratios. */
const MAX_DRIFT = 0.1;
/** The score penalty for a change of speed, since one of many candidates may fit by chance. */
const COST = { known: 2, other: 4.5 };
/** Drift is first estimated on this much of the middle, where a few candidate speeds cover the whole range. */
const SAMPLE_MS = 180_000;
/** Neighbouring candidate speeds differ by this much over the length of the sample. */
const DRIFT_STEP_MS = 400;
/** This many of the standard speed ratios are tried on all the cues. */
const FINALISTS = 2;
/**
 * The lowest score accepted. Unrelated speech seldom scores above 0, and a long file must also score a little per
 * cue.
 */
const LEAST_EVIDENCE = { inAll: 1, perCue: 0.04 };

/** The speed, offset and breaks that put these cues, which are in order, on the speech. Null if none does. */
export function fitCues(cues: TimeRange[], speech: TimeRange[], durationMs: number): Placing | null {
  if (cues.length === 0 || speech.length === 0) return null;
  const search = { scoreCue: createCueScorer(speech, durationMs), durationMs };
  const place = (some: TimeRange[], scale: number): Placing => {
    const placing = placeCues(some, scale, search);
    const cost = scale === 1 ? 0 : KNOWN_SCALES.includes(scale) ? COST.known : COST.other;
    return { ...placing, evidence: placing.evidence - cost };
  };
  const rank = (some: TimeRange[], scales: number[]): number[] =>
    byEvidence(scales.map((scale) => place(some, scale))).map(({ scale }) => scale);
  const middleMs = cues[Math.floor(cues.length / 2)]!.startMs;
  const middle = (lengthMs: number): TimeRange[] =>
    cues.filter(({ startMs }) => Math.abs(startMs - middleMs) <= lengthMs / 2);

  // Each round doubles the span of cues and halves the step between speeds.
  const spanMs = Math.max(SAMPLE_MS / 6, cues.at(-1)!.endMs - cues[0]!.startMs);
  let step = DRIFT_STEP_MS / Math.min(SAMPLE_MS, spanMs);
  const trials = Math.ceil(MAX_DRIFT / step);
  let [drift = 1] = rank(
    middle(SAMPLE_MS),
    Array.from({ length: 2 * trials }, (_, index) => 1 + (index + 0.5 - trials) * step),
  );
  while (step > DRIFT_STEP_MS / spanMs / 2) {
    step /= 2;
    [drift = 1] = rank(middle(DRIFT_STEP_MS / step), [drift, drift - step, drift + step]);
  }

  const likeliest = rank(middle(4 * SAMPLE_MS), [...KNOWN_SCALES, ...RARE_SCALES]).slice(0, FINALISTS);
  const best = byEvidence([1, ...likeliest, drift].map((scale) => place(cues, scale)))[0]!;
  return best.evidence >= LEAST_EVIDENCE.inAll + LEAST_EVIDENCE.perCue * cues.length ? best : null;
}

const byEvidence = (placings: Placing[]): Placing[] => placings.toSorted((a, b) => b.evidence - a.evidence);
