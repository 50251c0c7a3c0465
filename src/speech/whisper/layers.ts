import {
  INTEGER_PRODUCT,
  integerMatrix,
  levelledProduct,
  lookUpRows,
} from '../../models/onnx/compact-weights.ts';
import type { Graph, Value } from '../../models/onnx/graph.ts';
import type { WeightsFile } from '../../models/onnx/weights-file.ts';
import { hadamard, HADAMARD_BLOCK, hadamardMatrix } from './hadamard.ts';
import type { Checkpoint } from './read-checkpoint.ts';

/** Where a graph's weights come from, and where they go. */
export type Source = { checkpoint: Checkpoint; file: WeightsFile };

/** Applies the linear layer of that name to an input that was prepared once for all of them. */
export type Linear = (name: string, options?: { bias?: boolean }) => Value;

/** The parts that Whisper's encoder and decoder share, over tensors of [positions, width]. */
export class Layers {
  readonly #graph: Graph;
  readonly #source: Source;

  constructor(graph: Graph, source: Source) {
    this.#graph = graph;
    this.#source = source;
  }

  weights(name: string): Value {
    const { shape, read } = this.#source.checkpoint.tensor(name);
    return this.#source.file.add(this.#graph, name, { type: 'float32', shape, load: read });
  }

  /** Rows of a table. Whisper was trained in float16, so storing it so loses nothing. */
  embed(name: string, rows: Value): Value {
    const { checkpoint, file } = this.#source;
    return lookUpRows(this.#graph, file, { ...checkpoint.tensor(name), name }, rows);
  }

  norm(x: Value, name: string): Value {
    return this.#graph.op('LayerNormalization', [
      x,
      this.weights(`${name}.weight`),
      this.weights(`${name}.bias`),
    ]);
  }

  gelu(x: Value): Value {
    return this.#graph.op('com.microsoft:Gelu', [x]);
  }

  feedForward(x: Value, layer: string, linears: (x: Value) => Linear): Value {
    const hidden = this.gelu(linears(this.norm(x, `${layer}.final_layer_norm`))(`${layer}.fc1`));
    return this.#graph.op('Add', [x, linears(hidden)(`${layer}.fc2`)]);
  }

  /** In 8 bits, with one scale for the whole input. That is enough for the decoder, whose input is mostly one token. */
  integerLinears(x: Value): Linear {
    return (name, { bias = true } = {}) =>
      this.#graph.op(INTEGER_PRODUCT, [
        x,
        ...this.#quantized(name),
        ...(bias ? ['', this.weights(`${name}.bias`)] : []),
      ]);
  }

  /**
   * In 8 bits, for the encoder, where a few channels and a few frames are far larger than the rest and would leave
   * those no precision. A rotation of both input and weights spreads the channels, and each frame gets its own scale.
   */
  outlierSafeLinears(x: Value): Linear {
    const multiply = levelledProduct(this.#graph, this.#rotate(x));
    return this.#withBias((name) => multiply(this.#quantized(name, hadamard)));
  }

  /** The weights of `outlierSafeLinears`, turned back into floats as the model loads. */
  floatLinears(x: Value): Linear {
    const graph = this.#graph;
    const rotated = this.#rotate(x);
    return this.#withBias((name) => {
      const [steps, scales] = this.#quantized(name, hadamard);
      return graph.op('MatMul', [rotated, graph.op('Mul', [graph.toFloat(steps), scales])]);
    });
  }

  #withBias(multiply: (name: string) => Value): Linear {
    return (name, { bias = true } = {}) =>
      bias ? this.#graph.op('Add', [multiply(name), this.weights(`${name}.bias`)]) : multiply(name);
  }

  #rotate(x: Value): Value {
    const graph = this.#graph;
    const shape = [HADAMARD_BLOCK, HADAMARD_BLOCK];
    const matrix = this.#source.file.add(graph, 'hadamard', {
      type: 'float32',
      shape,
      load: async () => hadamardMatrix(),
    });
    const blocks = graph.op('Reshape', [x, graph.integers(0, -1, HADAMARD_BLOCK)]);
    return graph.op('Reshape', [graph.op('MatMul', [blocks, matrix]), graph.integers(0, -1)]);
  }

  #quantized(name: string, prepare = (values: Float32Array) => values): [steps: Value, scales: Value] {
    const { checkpoint, file } = this.#source;
    const { shape, read } = checkpoint.tensor(`${name}.weight`);
    return integerMatrix(this.#graph, file, { name, shape, read: async () => prepare(await read()) });
  }
}
