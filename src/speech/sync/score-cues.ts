import type { TimeRange } from '../../text/word.ts';
import { joinRanges, totalLength } from '../sound/ranges.ts';

/** The step between the offsets that are tried. `refineCues` then places each cue more finely. */
export const STEP_MS = 50;

/**
 * Adds to `scores[n]` the evidence that a cue belongs `firstShift + n` steps later: the log-likelihood ratio of the
 * speech around that position, against chance.
 */
export type CueScorer = (cue: TimeRange, gaps: Gaps, firstShift: number, scores: Float32Array) => void;
/** Infinite before the first cue and after the last. */
export type Gaps = { beforeMs: number; afterMs: number };

/** The standard deviation of a well-timed cue's start and end from the edges of its speech. Ends are looser. */
const SPREAD_MS = { start: 130, end: 220 };
/**
 * The probability that a cue starts at a pause (after a gap, or straight after another cue), and that it ends at one.
 */
const AT_PAUSE = { start: 0.85, startAtOnce: 0.7, end: 0.6 };
const GAP_MS = 150;
/** The odds that a pause is between cues grow with its length, up to this. */
const FULL_PAUSE_MS = 600;
/**
 * The penalties for a second of silence during the cue, a pause inside it, and a second of speech in the gap after
 * it.
 */
const PENALTY = { silence: 0.7, pause: 0.6, speechInGap: 2 };
/** A pause within this many steps of a cue's edge does not count as inside it. */
const EDGE_STEPS = 7;
/** Only this much of a gap is scored. Further in there may be speech that was never subtitled. */
const SCORED_GAP_MS = 3000;
/** The lowest score for a single cue, since the detector may have missed its speech. */
const WORST = -3;
/** The penalty if all the speech falls before the first cue or after the last. A part of it costs in proportion. */
const UNSUBTITLED = 8;
/** How many positions are sampled to estimate what a cue scores by chance. */
const CHANCE_TRIALS = 400;

const toStep = (ms: number): number => Math.round(ms / STEP_MS);

export function createCueScorer(speech: TimeRange[], durationMs: number): CueScorer {
  const steps = Math.ceil(durationMs / STEP_MS) + 1;
  const runs = joinRanges(speech);
  const strength = (index: number): number =>
    Math.min(1, ((runs[index + 1]?.startMs ?? Infinity) - (runs[index]?.endMs ?? -Infinity)) / FULL_PAUSE_MS);
  const onsets = runs.map(({ startMs }, index): Edge => [startMs, strength(index - 1)]);
  const offsets = runs.map(({ endMs }, index): Edge => [endMs, strength(index)]);
  const starts = edgeEvidence(onsets, SPREAD_MS.start, AT_PAUSE.start, steps);
  const startsAtOnce = edgeEvidence(onsets, SPREAD_MS.start, AT_PAUSE.startAtOnce, steps);
  const ends = edgeEvidence(offsets, SPREAD_MS.end, AT_PAUSE.end, steps);

  // Both are cumulative sums over the steps.
  const [spokenSeconds, pauses] = [new Float32Array(steps), new Float32Array(steps)];
  for (const { startMs, endMs } of runs) spokenSeconds.fill(STEP_MS / 1000, toStep(startMs), toStep(endMs));
  for (const [atMs, weight] of onsets) pauses[toStep(atMs)] = weight;
  for (const totals of [spokenSeconds, pauses])
    for (let step = 1; step < steps; step++) totals[step]! += totals[step - 1]!;
  const allSeconds = totalLength(runs) / 1000;
  const inside = (step: number): number => Math.max(0, Math.min(steps - 1, step));

  return ({ startMs, endMs }, { beforeMs, afterMs }, firstShift, scores) => {
    const atStart = beforeMs >= GAP_MS ? starts : startsAtOnce;
    const length = toStep(Math.max(0, endMs - startMs));
    const gap = afterMs >= GAP_MS && afterMs < Infinity ? toStep(Math.min(afterMs, SCORED_GAP_MS)) : 0;
    const score = (start: number): number => {
      const [first, last] = [inside(start), inside(start + length)];
      const within = pauses[inside(start + length - EDGE_STEPS)]! - pauses[inside(start + EDGE_STEPS)]!;
      return (
        atStart[first]! +
        // When the next cue follows at once, this end is the same edge as its start, and must not count twice.
        (afterMs >= GAP_MS ? ends[last]! : 0) -
        PENALTY.silence * ((length * STEP_MS) / 1000 - spokenSeconds[last]! + spokenSeconds[first]!) -
        PENALTY.pause * Math.max(0, within) -
        PENALTY.speechInGap * (spokenSeconds[inside(last + gap)]! - spokenSeconds[last]!)
      );
    };
    let odds = 0;
    for (let trial = 0; trial < CHANCE_TRIALS; trial++)
      odds += Math.exp(score(Math.floor((trial * steps) / CHANCE_TRIALS)));
    const byChance = Math.log(odds / CHANCE_TRIALS || Number.MIN_VALUE);

    for (let shift = 0, start = toStep(startMs) + firstShift; shift < scores.length; shift++, start++) {
      const isOutside = start < -EDGE_STEPS || start >= steps;
      const missed =
        (beforeMs === Infinity ? spokenSeconds[inside(start)]! : 0) +
        (afterMs === Infinity ? allSeconds - spokenSeconds[inside(start + length)]! : 0);
      scores[shift]! +=
        (isOutside ? WORST : Math.max(WORST, score(start) - byChance)) - (UNSUBTITLED * missed) / allSeconds;
    }
  };
}

/** Where speech starts or stops, and how surely that is the edge of a cue. */
type Edge = [atMs: number, weight: number];

/** For each step, the evidence of a cue's edge there. */
function edgeEvidence(edges: Edge[], spreadMs: number, atPause: number, steps: number): Float32Array {
  const nearness = new Float32Array(steps);
  for (const [atMs, weight] of edges) {
    const last = Math.min(steps - 1, toStep(atMs + 3 * spreadMs));
    for (let step = Math.max(0, toStep(atMs - 3 * spreadMs)); step <= last; step++)
      nearness[step]! += weight * Math.exp(-(((step * STEP_MS - atMs) / spreadMs) ** 2) / 2);
  }
  const mean = nearness.reduce((sum, value) => sum + value, 0) / steps || 1;
  return nearness.map((value) => Math.log(1 - atPause + (atPause * value) / mean));
}
