import type { Graph, Value } from '../../models/onnx/graph.ts';
import { floatToHalf } from '../../models/half-float.ts';
import type { Checkpoint } from './read-checkpoint.ts';
import type { Tensor } from '../../models/read-safetensors.ts';

/** Weights are quantized to 7 bits. With 8, the sums overflow on x86 processors without VNNI. */
const LARGEST_STEP = 63;

/** The parts that Whisper's encoder and decoder share, over tensors of [positions, width]. */
export class Layers {
  readonly #graph: Graph;
  readonly #checkpoint: Checkpoint;
  readonly #heads: number;
  readonly #quantized: boolean;

  constructor(graph: Graph, checkpoint: Checkpoint, options: { heads: number; quantized: boolean }) {
    this.#graph = graph;
    this.#checkpoint = checkpoint;
    this.#heads = options.heads;
    this.#quantized = options.quantized;
  }

  /** Stored as float16, in which Whisper was trained, and cast to float32 once as the model loads. */
  weights(name: string): Value {
    const { shape, read } = this.#checkpoint.tensor(name);
    return this.#graph.toFloat(this.#graph.constant('float16', shape, async () => toHalves(await read())));
  }

  norm(x: Value, name: string): Value {
    return this.#graph.op('LayerNormalization', [
      x,
      this.weights(`${name}.weight`),
      this.weights(`${name}.bias`),
    ]);
  }

  linear(x: Value, name: string, { bias = true } = {}): Value {
    const graph = this.#graph;
    const biases = bias ? [this.weights(`${name}.bias`)] : [];
    if (!this.#quantized)
      return graph.op('Gemm', [x, this.weights(`${name}.weight`), ...biases], { transB: 1 });
    const tensor = this.#checkpoint.tensor(`${name}.weight`);
    const [outputs = 0, inputs = 0] = tensor.shape;
    const steps = graph.constant('int8', [outputs, inputs], async () => (await quantize(tensor)).steps);
    const scales = graph.constant('float32', [outputs], async () => (await quantize(tensor)).scales);
    const product = graph.op('com.microsoft:DynamicQuantizeMatMul', [
      x,
      graph.op('Transpose', [steps]),
      scales,
    ]);
    return biases[0] ? graph.op('Add', [product, biases[0]]) : product;
  }

  gelu(x: Value): Value {
    return this.#graph.op('com.microsoft:Gelu', [x]);
  }

  /** Keys as [heads, depth, positions] and values as [heads, positions, depth], ready to multiply. */
  keysAndValues(x: Value, name: string): { keys: Value; values: Value } {
    return {
      keys: this.#byHead(this.linear(x, `${name}.k_proj`, { bias: false }), [1, 2, 0]),
      values: this.#byHead(this.linear(x, `${name}.v_proj`), [1, 0, 2]),
    };
  }

  attend(
    x: Value,
    name: string,
    { keys, values, mask }: { keys: Value; values: Value; mask?: Value },
  ): { output: Value; attention: Value } {
    const graph = this.#graph;
    const depth = this.#checkpoint.config.d_model / this.#heads;
    const queries = graph.op('Mul', [this.linear(x, `${name}.q_proj`), graph.scalar(depth ** -0.5)]);
    const scores = graph.op('MatMul', [this.#byHead(queries, [1, 0, 2]), keys]);
    const attention = graph.op('Softmax', [mask ? graph.op('Add', [scores, mask]) : scores]);
    const mixed = graph.op('Transpose', [graph.op('MatMul', [attention, values])], { perm: [1, 0, 2] });
    const joined = graph.op('Reshape', [mixed, graph.integers(0, -1)]);
    return { output: this.linear(joined, `${name}.out_proj`), attention };
  }

  feedForward(x: Value, layer: string): Value {
    const hidden = this.gelu(this.linear(this.norm(x, `${layer}.final_layer_norm`), `${layer}.fc1`));
    return this.#graph.op('Add', [x, this.linear(hidden, `${layer}.fc2`)]);
  }

  #byHead(x: Value, perm: number[]): Value {
    const graph = this.#graph;
    return graph.op('Transpose', [graph.op('Reshape', [x, graph.integers(0, this.#heads, -1)])], { perm });
  }
}

function toHalves(values: Float32Array): Uint16Array {
  const halves = new Uint16Array(values.length);
  for (let index = 0; index < values.length; index++) halves[index] = floatToHalf(values[index]!);
  return halves;
}

/** Quantizes each row to integers, with a scale per row. */
async function quantize({ shape, read }: Tensor): Promise<{ steps: Int8Array; scales: Float32Array }> {
  const [rows = 0, width = 0] = shape;
  const values = await read();
  const steps = new Int8Array(values.length);
  const scales = new Float32Array(rows);
  for (let row = 0; row < rows; row++) {
    const [from, to] = [row * width, (row + 1) * width];
    let largest = 0;
    for (let index = from; index < to; index++) largest = Math.max(largest, Math.abs(values[index]!));
    const scale = (scales[row] = largest / LARGEST_STEP || 1);
    for (let index = from; index < to; index++) steps[index] = Math.round(values[index]! / scale);
  }
  return { steps, scales };
}
