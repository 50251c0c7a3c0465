import { integerMatrix, levelledProduct, lookUpRows } from '../onnx/compact-weights.ts';
import { Graph, type Value } from '../onnx/graph.ts';
import type { WeightsFile } from '../onnx/weights-file.ts';
import type { Tensor } from '../read-safetensors.ts';
import { isAdapted, type EncoderCard } from './encoder-card.ts';

const HEADS = 12;
/** RoBERTa counts positions from here. */
const ROBERTA_FIRST_POSITION = 2;

/**
 * An encoder from `ids` and `positions`, and a `mask` that is added to the attention scores, to one row of `states` for
 * each token. Its matrices are quantized. A low-rank adapter is given with each run, as inputs named "down.MATRIX" and
 * "up.MATRIX", so one graph serves every adapter.
 */
export function buildBert(stored: Tensor[], { layers, width }: EncoderCard, file: WeightsFile): Graph {
  const graph = new Graph();
  const isRoberta = stored.some(({ name }) => name.startsWith('roberta.'));
  const tensors = new Map(stored.map((tensor) => [tensor.name.replace(/^roberta\./, ''), tensor]));
  for (let layer = 0; layer < layers; layer++)
    joinProjections(tensors, `encoder.layer.${layer}.attention.self`);

  const floats = (name: string): Value =>
    file.add(graph, name, {
      type: 'float32',
      shape: tensors.get(name)!.shape,
      load: tensors.get(name)!.read,
    });
  const lookUp = (kind: string, rows: Value): Value =>
    lookUpRows(graph, file, tensors.get(`embeddings.${kind}_embeddings.weight`)!, rows);
  const linear = (x: Value, name: string): Value => {
    const product = levelledProduct(graph, x)(integerMatrix(graph, file, tensors.get(`${name}.weight`)!));
    const plain = graph.op('Add', [product, floats(`${name}.bias`)]);
    if (!isAdapted(name)) return plain;
    const narrow = graph.op('Gemm', [x, graph.input(`down.${name}`)], { transB: 1 });
    return graph.op('Gemm', [narrow, graph.input(`up.${name}`), plain], { transB: 1 });
  };
  const norm = (x: Value, name: string): Value =>
    graph.op('LayerNormalization', [x, floats(`${name}.LayerNorm.weight`), floats(`${name}.LayerNorm.bias`)]);
  const addAndNorm = (x: Value, hidden: Value, name: string): Value =>
    norm(graph.op('Add', [x, linear(hidden, `${name}.dense`)]), name);

  const mask = graph.input('mask');
  const positions = graph.op('Add', [
    graph.input('positions', 'int64'),
    graph.integers(isRoberta ? ROBERTA_FIRST_POSITION : 0),
  ]);
  const embedded = graph.op('Sum', [
    lookUp('word', graph.input('ids', 'int64')),
    lookUp('position', positions),
    lookUp('token_type', graph.integers(0)),
  ]);
  let x = norm(embedded, 'embeddings');
  for (let layer = 0; layer < layers; layer++) {
    const at = `encoder.layer.${layer}`;
    const projected = graph.op('Reshape', [
      linear(x, `${at}.attention.self`),
      graph.integers(0, 3 * HEADS, -1),
    ]);
    const byHead = (part: number, perm: number[]): Value => {
      const [from, to] = [graph.integers(part * HEADS), graph.integers((part + 1) * HEADS)];
      return graph.op('Transpose', [graph.op('Slice', [projected, from, to, graph.integers(1)])], { perm });
    };
    const queries = graph.op('Mul', [byHead(0, [1, 0, 2]), graph.scalar((width / HEADS) ** -0.5)]);
    const scores = graph.op('Add', [graph.op('MatMul', [queries, byHead(1, [1, 2, 0])]), mask]);
    const mixed = graph.op('MatMul', [graph.op('Softmax', [scores]), byHead(2, [1, 0, 2])]);
    const joined = graph.op('Reshape', [
      graph.op('Transpose', [mixed], { perm: [1, 0, 2] }),
      graph.integers(0, -1),
    ]);
    x = addAndNorm(x, joined, `${at}.attention.output`);
    x = addAndNorm(
      x,
      graph.op('com.microsoft:Gelu', [linear(x, `${at}.intermediate.dense`)]),
      `${at}.output`,
    );
  }
  graph.output('states', x);
  return graph;
}

/** Adds the queries', keys' and values' projections as one matrix, which is how they were adapted. */
function joinProjections(tensors: Map<string, Tensor>, attention: string): void {
  for (const kind of ['weight', 'bias']) {
    const parts = ['query', 'key', 'value'].map((part) => tensors.get(`${attention}.${part}.${kind}`)!);
    const [outputs = 0, ...rest] = parts[0]!.shape;
    const read = async (): Promise<Float32Array> => {
      const values = await Promise.all(parts.map((part) => part.read()));
      const joined = new Float32Array(values.length * values[0]!.length);
      values.forEach((each, at) => joined.set(each, at * each.length));
      return joined;
    };
    const name = `${attention}.${kind}`;
    tensors.set(name, { name, shape: [parts.length * outputs, ...rest], read });
  }
}
