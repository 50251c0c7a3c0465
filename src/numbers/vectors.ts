/** An embedding. Unless it is a sum, its length is 1, so `dot` gives the cosine. */
export type Vector = Float32Array;

export function dot(a: Vector, b: Vector): number {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += a[at]! * b[at]!;
  return total;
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
