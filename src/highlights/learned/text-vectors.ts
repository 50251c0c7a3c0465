import { NGRAM_ROWS } from './ngram-ids.ts';
import type { Weights } from './weights.ts';

/** A text's vector from the encoder: the state of the marker before it, and the mean of that and its tokens' states. */
export function pooledVector(states: Float32Array[]): Float32Array {
  const width = states[0]!.length;
  const vector = new Float32Array(2 * width);
  vector.set(states[0]!);
  for (const state of states)
    for (let at = 0; at < width; at++) vector[width + at]! += state[at]! / states.length;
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
