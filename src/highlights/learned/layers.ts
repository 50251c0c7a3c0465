import { clamp } from '../../numbers/ramp.ts';
import type { Weights } from './weights.ts';

// The forward passes of the layers in scripts/selector/model.py, under PyTorch's names for their tensors.

export const sigmoid = (value: number): number => 1 / (1 + Math.exp(-value));

/** Log odds, short of certainty. */
export const logit = (chance: number): number =>
  Math.log(clamp(chance, 0.005, 0.995) / clamp(1 - chance, 0.005, 0.995));

function affine(matrix: Float32Array, bias: Float32Array, x: ArrayLike<number>): Float32Array {
  return bias.map((start, row) => {
    let total = start;
    for (let at = 0, from = row * x.length; at < x.length; at++) total += matrix[from + at]! * x[at]!;
    return total;
  });
}

export const linear = ({ get }: Weights, name: string, x: ArrayLike<number>): Float32Array =>
  affine(get(`${name}.weight`), get(`${name}.bias`), x);

/** A text's vector and its features, as one hidden state. */
export function combine(weights: Weights, vector: Float32Array, features: number[]): Float32Array {
  const fromFeatures = linear(weights, 'features', features);
  return linear(weights, 'words', vector).map((value, at) => Math.tanh(value + fromFeatures[at]!));
}

/** The states of one direction of a GRU, in the order of its inputs. */
export function gru({ get }: Weights, inputs: Float32Array[], direction: '' | '_reverse'): Float32Array[] {
  const gates = (kind: string, x: Float32Array): Float32Array =>
    affine(get(`gru.weight_${kind}_l0${direction}`), get(`gru.bias_${kind}_l0${direction}`), x);
  const size = get('gru.bias_hh_l0').length / 3;
  const inOrder = (rows: Float32Array[]): Float32Array[] => (direction ? rows.toReversed() : rows);
  let state = new Float32Array(size);
  return inOrder(
    inOrder(inputs).map((input) => {
      const [fresh, held] = [gates('ih', input), gates('hh', state)];
      return (state = state.map((before, at) => {
        const reset = sigmoid(fresh[at]! + held[at]!);
        const keep = sigmoid(fresh[size + at]! + held[size + at]!);
        return keep * before + (1 - keep) * Math.tanh(fresh[2 * size + at]! + reset * held[2 * size + at]!);
      }));
    }),
  );
}
