/** An embedding. Unless it is a sum, its length is 1, so `dot` gives the cosine. */
export type Vector = Float32Array;

/** With four sums, an addition need not wait for the one before. */
export function dot(a: Vector, b: Vector): number {
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let at = 0;
  for (; at + 3 < a.length; at += 4) {
    first += a[at]! * b[at]!;
    second += a[at + 1]! * b[at + 1]!;
    third += a[at + 2]! * b[at + 2]!;
    fourth += a[at + 3]! * b[at + 3]!;
  }
  for (; at < a.length; at++) first += a[at]! * b[at]!;
  return first + second + third + fourth;
}

export function addTo(total: Vector, vector: Vector, weight: number = 1): Vector {
  for (let at = 0; at < total.length; at++) total[at]! += weight * vector[at]!;
  return total;
}

/** Scales a vector to length 1, in place. */
export function normalise(vector: Vector): Vector {
  const length = Math.sqrt(dot(vector, vector)) || 1;
  for (let at = 0; at < vector.length; at++) vector[at]! /= length;
  return vector;
}

/** `vectors` is not empty. */
export const sumOf = (vectors: Vector[]): Vector =>
  vectors.reduce((total, vector) => addTo(total, vector), new Float32Array(vectors[0]!.length));

export const centroid = (vectors: Vector[]): Vector => normalise(sumOf(vectors));
