import { ramp } from '../scoring/ramp.ts';
import type { Sentence } from './find-sentences.ts';
import { similarity, type Vectorize } from './term-vectors.ts';

/** Sentences compared on each side of a gap. */
const SIDE = 6;

/**
 * For each sentence, how much the subject changes just before it, from 0 to 1. As in TextTiling, a change is a
 * valley in the likeness of the words on either side.
 */
export function topicShifts(sentences: Sentence[], vectorize: Vectorize): number[] {
  const likeness = sentences.map((_, at) =>
    similarity(
      vectorize(sentences.slice(Math.max(0, at - SIDE), at)),
      vectorize(sentences.slice(at, at + SIDE)),
    ),
  );
  return likeness.map((here, at) => {
    if (at === 0) return 1;
    const peakBefore = Math.max(...likeness.slice(Math.max(0, at - SIDE), at + 1));
    const peakAfter = Math.max(...likeness.slice(at, at + SIDE + 1));
    return ramp(Math.min(peakBefore, peakAfter) - here, 0.02, 0.15);
  });
}
