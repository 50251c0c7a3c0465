import { Graph, type Value } from '../onnx/graph.ts';
import type { Tensor } from '../read-safetensors.ts';

/** MiniLM has twelve attention heads over 384 values. */
const HEADS = 12;
export const WIDTH = 384;

/**
 * A BERT encoder from `embedded`, [positions, width], to `states` of the same shape. Where `tensors` has a low-rank
 * adapter for a matrix, under "up.NAME" and "down.NAME", their product is added to it as the model loads.
 */
export function buildBert(tensors: Map<string, Tensor>): Graph {
  const graph = new Graph();
  const weights = (name: string): Value => {
    const { shape, read } = tensors.get(name)!;
    return graph.constant('float32', shape, read);
  };
  const linear = (x: Value, name: string): Value => {
    const base = weights(`${name}.weight`);
    const matrix = tensors.has(`up.${name}`)
      ? graph.op('Add', [base, graph.op('MatMul', [weights(`up.${name}`), weights(`down.${name}`)])])
      : base;
    return graph.op('Gemm', [x, matrix, weights(`${name}.bias`)], { transB: 1 });
  };
  const norm = (x: Value, name: string): Value =>
    graph.op('LayerNormalization', [
      x,
      weights(`${name}.LayerNorm.weight`),
      weights(`${name}.LayerNorm.bias`),
    ]);
  const addAndNorm = (x: Value, hidden: Value, name: string): Value =>
    norm(graph.op('Add', [x, linear(hidden, `${name}.dense`)]), name);

  let x = norm(graph.input('embedded'), 'embeddings');
  for (let layer = 0; tensors.has(`encoder.layer.${layer}.output.dense.bias`); layer++) {
    const at = `encoder.layer.${layer}`;
    const byHead = (part: string, perm: number[]): Value =>
      graph.op(
        'Transpose',
        [graph.op('Reshape', [linear(x, `${at}.attention.self.${part}`), graph.integers(0, HEADS, -1)])],
        { perm },
      );
    const scores = graph.op('MatMul', [byHead('query', [1, 0, 2]), byHead('key', [1, 2, 0])]);
    const attention = graph.op('Softmax', [graph.op('Mul', [scores, graph.scalar((WIDTH / HEADS) ** -0.5)])]);
    const mixed = graph.op('Transpose', [graph.op('MatMul', [attention, byHead('value', [1, 0, 2])])], {
      perm: [1, 0, 2],
    });
    x = addAndNorm(x, graph.op('Reshape', [mixed, graph.integers(0, -1)]), `${at}.attention.output`);
    x = addAndNorm(
      x,
      graph.op('com.microsoft:Gelu', [linear(x, `${at}.intermediate.dense`)]),
      `${at}.output`,
    );
  }
  graph.output('states', x);
  return graph;
}
