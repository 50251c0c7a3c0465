import type { TimeRange } from '../../clip/word.ts';
import { joinRanges, totalLength } from '../sound/ranges.ts';

/** The grid on which cues are tried. Each cue's own refinement is finer. */
export const STEP_MS = 50;

/**
 * Adds to `scores[n]` the evidence that a cue belongs `firstShift + n` steps later: the logarithm of how much likelier
 * the speech around it is if it does than by chance.
 */
export type CueWeigher = (cue: TimeRange, gaps: Gaps, firstShift: number, scores: Float32Array) => void;
export type Gaps = { beforeMs: number; afterMs: number };

/** How far from the edge of its speech a well-made cue starts and ends. Ends are looser. */
const SPREAD_MS = { start: 130, end: 220 };
/** How often a cue's edge is at a pause, if the subtitles leave a gap there and if they do not. */
const AT_PAUSE = { gap: 0.85, none: 0.5 };
const GAP_MS = 150;
/** The odds that a pause is between cues grow with its length, up to this. */
const FULL_PAUSE_MS = 600;
/** The evidence in a second of speech under a cue, and in one of silence where there is none, beyond the average. */
const PER_SECOND = { cue: 1, gap: 1.5 };
/** Further into a gap there may be speech that was never subtitled. */
const WEIGHED_GAP_MS = 3000;
const OUTSIDE = -1;

export function createCueWeigher(speech: TimeRange[], durationMs: number): CueWeigher {
  const steps = Math.ceil(durationMs / STEP_MS) + 1;
  const runs = joinRanges(speech);
  const pause = (index: number): number =>
    (runs[index + 1]?.startMs ?? Infinity) - (runs[index]?.endMs ?? -Infinity);
  const starts = edgeEvidence(
    runs.map(({ startMs }, index) => [startMs, pause(index - 1)]),
    SPREAD_MS.start,
    steps,
  );
  const ends = edgeEvidence(
    runs.map(({ endMs }, index) => [endMs, pause(index)]),
    SPREAD_MS.end,
    steps,
  );

  // Seconds of speech before each step, beyond the recording's average.
  const share = totalLength(runs) / durationMs;
  const isSpeech = new Uint8Array(steps);
  for (const { startMs, endMs } of runs) isSpeech.fill(1, toStep(startMs), toStep(endMs));
  const spoken = new Float32Array(steps);
  for (let step = 1, sum = 0; step < steps; step++)
    spoken[step] = sum += ((isSpeech[step - 1]! - share) * STEP_MS) / 1000;

  return ({ startMs, endMs }, { beforeMs, afterMs }, firstShift, scores) => {
    const atStart = starts[beforeMs >= GAP_MS ? 'gap' : 'none'];
    // Where one cue follows another at once, its end is only the other's start again.
    const atEnd = afterMs >= GAP_MS ? ends.none : undefined;
    const [from, to] = [toStep(startMs) + firstShift, toStep(Math.max(startMs, endMs)) + firstShift];
    const gap = toStep(Math.max(0, Math.min(afterMs, WEIGHED_GAP_MS)));
    for (let shift = 0; shift < scores.length; shift++) {
      const start = from + shift;
      if (start < -GAP_MS / STEP_MS || start >= steps) {
        scores[shift]! += OUTSIDE;
        continue;
      }
      const first = Math.max(0, start);
      const last = Math.max(0, Math.min(steps - 1, to + shift));
      scores[shift]! +=
        atStart[first]! +
        (atEnd ? atEnd[last]! : 0) +
        PER_SECOND.cue * (spoken[last]! - spoken[first]!) -
        PER_SECOND.gap * (spoken[Math.min(steps - 1, last + gap)]! - spoken[last]!);
    }
  };
}

const toStep = (ms: number): number => Math.round(ms / STEP_MS);

/** For each step, the evidence of a cue's edge there, from the speech's edges and the pauses beside them. */
function edgeEvidence(
  edges: [number, number][],
  spreadMs: number,
  steps: number,
): Record<keyof typeof AT_PAUSE, Float32Array> {
  const nearness = new Float32Array(steps);
  for (const [atMs, pauseMs] of edges) {
    const last = Math.min(steps - 1, toStep(atMs + 3 * spreadMs));
    for (let step = Math.max(0, toStep(atMs - 3 * spreadMs)); step <= last; step++)
      nearness[step]! +=
        Math.min(1, pauseMs / FULL_PAUSE_MS) * Math.exp(-(((step * STEP_MS - atMs) / spreadMs) ** 2) / 2);
  }
  const mean = nearness.reduce((sum, value) => sum + value, 0) / steps || 1;
  const evidence = (chance: number): Float32Array =>
    nearness.map((value) => Math.log(1 - chance + (chance * value) / mean));
  return { gap: evidence(AT_PAUSE.gap), none: evidence(AT_PAUSE.none) };
}
