import { lastAtOrBefore } from '../../../clip/time/last-at-or-before.ts';
import { centroid, dot } from '../../../numbers/vectors.ts';
import type { TimeRange } from '../../../text/word.ts';
import { lengthOf, overlap } from '../../sound/ranges.ts';
import type { Group } from '../cluster/likeness.ts';
import { CEPSTRA } from '../embed/cepstrum-of.ts';
import { FRAME_MS, STEP_SECONDS, type VoiceStep } from '../embed/voice-encoder.ts';
import { addFrame, addMoments, fitGaussian, noMoments } from './fit-gaussian.ts';

/** For each word and each voice, the evidence that it says the word. A second of typical speech leads by 1. */
export type WordScores = number[][];

/** A frame is scored by Gaussians that were fitted without its fold, or each would only find its own frames again. */
const FOLD = { count: 4, ms: 500 };
/** In nats. One odd frame must not decide a word. */
const WORST_FRAME = -5;
const SECONDS_PER_CEPSTRUM = (2 * FRAME_MS) / 1000;

/** By the embeddings, which know voices in general but blur over 0.8 s. */
export function scoreByEmbedding(words: TimeRange[], steps: VoiceStep[], groups: Group[]): WordScores {
  const centres = groups.map((group) => centroid(group.map((at) => steps[at]!.short)));
  const scores = steps.map(({ short }) => centres.map((centre) => dot(short, centre)));
  const scale = scores.reduce((total, own) => total + lead(own), 0) / scores.length || 1;
  return words.map((word) => {
    const totals = groups.map(() => 0);
    for (const at of stepsUnder(word, steps)) {
      const seconds = (STEP_SECONDS * overlap(word, steps[at]!)) / lengthOf(steps[at]!);
      scores[at]!.forEach((score, group) => (totals[group]! += (seconds * score) / scale));
    }
    return totals;
  });
}

/** By a Gaussian of each voice's cepstra, which knows only this recording but is exact to a frame. */
export function scoreByCepstra(words: TimeRange[], steps: VoiceStep[], groups: Group[]): WordScores {
  const foldOf = (ms: number): number => Math.floor(ms / FOLD.ms) % FOLD.count;
  const frameOf = ({ cepstra }: VoiceStep, at: number): Float32Array =>
    cepstra.subarray(at * CEPSTRA, (at + 1) * CEPSTRA);
  const moments = groups.map((group) => {
    const folds = Array.from({ length: FOLD.count }, noMoments);
    for (const step of group.map((at) => steps[at]!))
      step.frameTimes.forEach((ms, at) => addFrame(folds[foldOf(ms)]!, frameOf(step, at)));
    return folds;
  });
  const all = moments.flat().reduce(addMoments);
  const gaussians = Array.from({ length: FOLD.count }, (_, fold) =>
    moments.map((folds) => fitGaussian(folds.toSpliced(fold, 1).reduce(addMoments), all)),
  );

  let [leads, frames] = [0, 0];
  const scores = words.map((word) => {
    const totals = groups.map(() => 0);
    for (const step of stepsUnder(word, steps).map((at) => steps[at]!)) {
      step.frameTimes.forEach((ms, at) => {
        if (ms < word.startMs || ms >= word.endMs) return;
        const densities = gaussians[foldOf(ms)]!.map((density) => density(frameOf(step, at)));
        const best = Math.max(...densities);
        const own = densities.map((density) => Math.max(WORST_FRAME, density - best));
        own.forEach((score, group) => (totals[group]! += score));
        leads += lead(own);
        frames++;
      });
    }
    return totals;
  });
  return scores.map((own) => own.map((score) => (score * SECONDS_PER_CEPSTRUM * frames) / (leads || 1)));
}

/** The indexes of the steps that a word overlaps. */
export function stepsUnder(word: TimeRange, steps: VoiceStep[]): number[] {
  const under: number[] = [];
  const first = lastAtOrBefore(steps, word.startMs, ({ startMs }) => startMs);
  for (let at = Math.max(0, first); at < steps.length && steps[at]!.startMs < word.endMs; at++)
    if (overlap(word, steps[at]!) > 0) under.push(at);
  return under;
}

function lead(scores: number[]): number {
  const [best, next] = scores.toSorted((a, b) => b - a);
  return best! - next!;
}
