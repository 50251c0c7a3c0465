import { Graph, type Value } from '../../models/onnx/graph.ts';
import { SAMPLE_RATE } from '../sound/read-sound.ts';
import { ENCODER_FRAME_MS, ENCODER_FRAMES } from './choose-frames.ts';
import { Layers, type Linear, type Source } from './layers.ts';
import { logMel } from './log-mel.ts';

export const SAMPLES_SHAPE = [1, 1, (ENCODER_FRAMES * ENCODER_FRAME_MS * SAMPLE_RATE) / 1000];

type Attend = (queries: Value, keys: Value, values: Value) => Value;

/**
 * From 30 s of `samples` to the `keys{n}` and `values{n}` that each layer of the decoder attends to. `places` and
 * `bias` are those of `chooseFrames`. The graph for a CPU multiplies in 8 bits. The one for an accelerator uses
 * floats and takes all the frames, because its compiler needs fixed shapes.
 */
export function buildEncoder(source: Source, target: 'cpu' | 'accelerator'): Graph {
  const { config } = source.checkpoint;
  const graph = new Graph();
  const layers = new Layers(graph, source);
  const isCpu = target === 'cpu';
  const framesShape = isCpu ? undefined : [ENCODER_FRAMES];
  const places = graph.input('places', 'int32', framesShape);
  const bias = graph.input('bias', 'float32', framesShape);
  const heads = config.encoder_attention_heads;
  const depth = config.d_model / heads;
  const linears = (x: Value): Linear => (isCpu ? layers.outlierSafeLinears(x) : layers.floatLinears(x));
  const attend = isCpu ? headByHead(graph, bias, heads, depth) : allHeads(graph, bias, heads);
  const convolve = (x: Value, name: string, stride: number): Value =>
    layers.gelu(
      graph.op('Conv', [x, layers.weights(`${name}.weight`), layers.weights(`${name}.bias`)], {
        pads: [1, 1],
        strides: [stride],
      }),
    );

  let x = logMel(graph, graph.input('samples', 'float32', SAMPLES_SHAPE), config.num_mel_bins);
  x = convolve(convolve(x, 'encoder.conv1', 1), 'encoder.conv2', 2);
  x = graph.op('Transpose', [graph.op('Squeeze', [x, graph.integers(0)])], { perm: [1, 0] });
  x = graph.op('Add', [
    graph.op('Gather', [x, places]),
    layers.embed('encoder.embed_positions.weight', places),
  ]);
  for (let index = 0; index < config.encoder_layers; index++) {
    const layer = `encoder.layers.${index}`;
    const linear = linears(layers.norm(x, `${layer}.self_attn_layer_norm`));
    const attended = attend(
      graph.op('Mul', [linear(`${layer}.self_attn.q_proj`), graph.scalar(depth ** -0.5)]),
      linear(`${layer}.self_attn.k_proj`, { bias: false }),
      linear(`${layer}.self_attn.v_proj`),
    );
    x = graph.op('Add', [x, linears(attended)(`${layer}.self_attn.out_proj`)]);
    x = layers.feedForward(x, layer, linears);
  }

  const linear = linears(layers.norm(x, 'encoder.layer_norm'));
  for (let index = 0; index < config.decoder_layers; index++) {
    const name = `decoder.layers.${index}.encoder_attn`;
    const [keys, values] = [linear(`${name}.k_proj`, { bias: false }), linear(`${name}.v_proj`)];
    graph.output(`keys${index}`, byHead(graph, keys, config.decoder_attention_heads, KEYS));
    graph.output(`values${index}`, byHead(graph, values, config.decoder_attention_heads, ROWS));
  }
  return graph;
}

/** The orders [heads, depth, frames] and [heads, frames, depth]. */
const KEYS = [1, 2, 0];
const ROWS = [1, 0, 2];

const byHead = (graph: Graph, x: Value, heads: number, perm: number[]): Value =>
  graph.op('Transpose', [graph.op('Reshape', [x, graph.integers(0, heads, -1)])], { perm });

/** One head's scores are 9 MB, which stay in the processor's cache from one step to the next. */
function headByHead(graph: Graph, bias: Value, heads: number, depth: number): Attend {
  const edges = Array.from({ length: heads + 1 }, (_, head) => graph.integers(head * depth));
  const across = graph.integers(1);
  return (queries, keys, values) => {
    const mixed = edges.slice(1).map((to, head) => {
      const part = (whole: Value): Value => graph.op('Slice', [whole, edges[head]!, to, across]);
      const scores = graph.op('Gemm', [part(queries), part(keys), bias], { transB: 1 });
      return graph.op('MatMul', [graph.op('Softmax', [scores]), part(values)]);
    });
    return graph.op('Concat', mixed, { axis: 1 });
  };
}

function allHeads(graph: Graph, bias: Value, heads: number): Attend {
  return (queries, keys, values) => {
    const scores = graph.op('MatMul', [
      byHead(graph, queries, heads, ROWS),
      byHead(graph, keys, heads, KEYS),
    ]);
    const attention = graph.op('Softmax', [graph.op('Add', [scores, bias])]);
    const mixed = graph.op('MatMul', [attention, byHead(graph, values, heads, ROWS)]);
    return graph.op('Reshape', [graph.op('Transpose', [mixed], { perm: ROWS }), graph.integers(0, -1)]);
  };
}
