import { dot, sumOf, type Vector } from '../../../numbers/vectors.ts';
import { WINDOW_STEPS } from '../embed/voice-encoder.ts';

/** Steps by their index, in order. */
export type Group = number[];
/** 1 for two groups of steps that are no further from each other than each is from itself. */
export type Likeness = (a: Group, b: Group) => number;

/** A group's own spread counts against that of both as its pairs do against this many. A short one has few. */
const PRIOR_PAIRS = 50;

/**
 * Compares groups by the mean cosine between them, over the mean cosine within them. Unlike the cosine of their
 * centroids, that does not depend on how much speech there is, or on how noisy it is. Windows that overlap share
 * their sound, so those pairs are left out. A comparison takes linear time.
 */
export function likenessOf(vectors: Vector[]): Likeness {
  const near = vectors.map((vector, at) =>
    Float32Array.from(vectors.slice(at, at + WINDOW_STEPS), (later) => dot(vector, later)),
  );
  return (a, b) => {
    const sides = new Int8Array(vectors.length).fill(-1);
    for (const at of a) sides[at] = 0;
    for (const at of b) sides[at] = 1;
    const [sumA, sumB] = [a, b].map((group) => sumOf(group.map((at) => vectors[at]!))) as [Vector, Vector];
    // Within a, between the two, and within b, with each pair counted in both orders.
    const totals = [dot(sumA, sumA), 2 * dot(sumA, sumB), dot(sumB, sumB)];
    const pairs = [a.length ** 2, 2 * a.length * b.length, b.length ** 2];
    for (const at of [...a, ...b]) {
      near[at]!.forEach((cosine, offset) => {
        if (sides[at + offset]! < 0) return;
        const [kind, orders] = [sides[at]! + sides[at + offset]!, offset === 0 ? 1 : 2];
        totals[kind]! -= orders * cosine;
        pairs[kind]! -= orders;
      });
    }
    if (pairs[1] === 0 || pairs[0]! + pairs[2]! === 0) return 1;
    const pooled = (totals[0]! + totals[2]!) / (pairs[0]! + pairs[2]!);
    const within = (kind: number): number =>
      (totals[kind]! + PRIOR_PAIRS * pooled) / (pairs[kind]! + PRIOR_PAIRS);
    return totals[1]! / pairs[1]! / Math.sqrt(within(0) * within(2)) || 1;
  };
}
