import { NGRAM_ROWS } from './ngram-ids.ts';
import type { Weights } from './weights.ts';

export function meanOf(states: Float32Array[]): Float32Array {
  const mean = new Float32Array(states[0]!.length);
  for (const state of states)
    for (let at = 0; at < mean.length; at++) mean[at]! += state[at]! / states.length;
  return mean;
}

/** A text's vector from the encoder: the states of its first and last tokens, and the mean of them all. */
export function pooledVector(states: Float32Array[]): Float32Array {
  const width = states[0]!.length;
  const vector = new Float32Array(3 * width);
  [states[0]!, states.at(-1)!, meanOf(states)].forEach((part, at) => vector.set(part, at * width));
  return vector;
}

/** A text's vector with no encoder: the sum of its n-grams' rows, over the root of their number. */
export function ngramVector({ get }: Weights, rows: number[]): Float32Array {
  const table = get('table');
  const width = table.length / NGRAM_ROWS;
  const vector = new Float32Array(width);
  for (const row of rows) for (let at = 0; at < width; at++) vector[at]! += table[row * width + at]!;
  return vector.map((value) => value / Math.sqrt(rows.length || 1));
}
