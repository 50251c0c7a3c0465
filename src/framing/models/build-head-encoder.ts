import { Graph, type Value } from '../../models/onnx/graph.ts';
import type { Tensor } from '../../models/read-safetensors.ts';

/** In pixels. The model was trained at 518, but a head needs few patches, and time grows with their number. */
export const HEAD_SIZE = 112;
const PATCH = 14;
const GRID = { trained: 37, used: HEAD_SIZE / PATCH };
const [WIDTH, HEADS, LAYERS] = [384, 6, 12];
/** ImageNet's, by channel. */
const MEAN = [0.485, 0.456, 0.406];
const DEVIATION = [0.229, 0.224, 0.225];

/** DINOv2-small: from `pixels`, as [1, height, width, RGB] from 0 to 1, to the class token as `embedding`. */
export function buildHeadEncoder(tensor: (name: string) => Tensor): Graph {
  const graph = new Graph();
  const op = graph.op.bind(graph);
  const weights = (name: string, shape: number[] = tensor(name).shape): Value =>
    graph.constant('float32', shape, tensor(name).read);
  const weightAndBias = (name: string): Value[] => [weights(`${name}.weight`), weights(`${name}.bias`)];
  const linear = (x: Value, name: string): Value => op('Gemm', [x, ...weightAndBias(name)], { transB: 1 });
  const norm = (x: Value, name: string): Value => op('LayerNormalization', [x, ...weightAndBias(name)]);
  const channels = (values: number[]): Value =>
    graph.constant('float32', [3], () => Float32Array.from(values));

  let x = op('Div', [op('Sub', [graph.input('pixels'), channels(MEAN)]), channels(DEVIATION)]);
  x = op('Transpose', [x], { perm: [0, 3, 1, 2] });
  x = op('Conv', [x, ...weightAndBias('embeddings.patch_embeddings.projection')], {
    strides: [PATCH, PATCH],
  });
  x = op('Transpose', [op('Reshape', [x, graph.integers(WIDTH, -1)])]);
  x = op('Concat', [weights('embeddings.cls_token', [1, WIDTH]), x], { axis: 0 });
  const positions = weights('embeddings.position_embeddings', [1 + GRID.trained ** 2, WIDTH]);
  x = op('Add', [x, op('Gather', [positions, graph.integers(0, ...nearestPositions())])]);

  for (let index = 0; index < LAYERS; index++) {
    const layer = `encoder.layer.${index}`;
    const normed = norm(x, `${layer}.norm1`);
    const byHead = (name: string, perm: number[]): Value => {
      const projected = linear(normed, `${layer}.attention.attention.${name}`);
      return op('Transpose', [op('Reshape', [projected, graph.integers(0, HEADS, -1)])], { perm });
    };
    const scores = op('MatMul', [byHead('query', [1, 0, 2]), byHead('key', [1, 2, 0])]);
    const attention = op('Softmax', [op('Mul', [scores, graph.scalar((WIDTH / HEADS) ** -0.5)])]);
    const mixed = op('Transpose', [op('MatMul', [attention, byHead('value', [1, 0, 2])])], {
      perm: [1, 0, 2],
    });
    const attended = linear(op('Reshape', [mixed, graph.integers(0, -1)]), `${layer}.attention.output.dense`);
    x = op('Add', [x, op('Mul', [attended, weights(`${layer}.layer_scale1.lambda1`)])]);
    const hidden = op('com.microsoft:Gelu', [linear(norm(x, `${layer}.norm2`), `${layer}.mlp.fc1`)]);
    x = op('Add', [
      x,
      op('Mul', [linear(hidden, `${layer}.mlp.fc2`), weights(`${layer}.layer_scale2.lambda1`)]),
    ]);
  }
  graph.output('embedding', op('Gather', [norm(x, 'layernorm'), graph.integers(0)]));
  return graph;
}

/** For each patch, the row of the trained position nearest to its centre. Row 0 is the class token's. */
function nearestPositions(): number[] {
  const places = Array.from({ length: GRID.used }, (_, at) =>
    Math.floor(((at + 0.5) * GRID.trained) / GRID.used),
  );
  return places.flatMap((row) => places.map((column) => 1 + row * GRID.trained + column));
}
