import { Graph, type Value } from '../../models/onnx/graph.ts';
import { Layers, type Linear, type Source } from './layers.ts';

/** It can read [positions, heads, depth] as [heads, positions, depth], which saves a transposed copy. */
const PRODUCT = 'com.microsoft:FusedMatMul';

/**
 * The graph for one decoding step. Its inputs are `tokens`, `positions` and their causal `mask`, the encoder's outputs
 * and `bias`, and the key-value cache (`pastKeys{n}`, `pastValues{n}`) as [positions, heads, depth]. Its outputs are
 * the next token's `logits`, the last token's cross-`attention` to each encoder frame, and `fresh`: what the tokens add
 * to each layer's keys and values, in turn.
 */
export function buildDecoder(source: Source): Graph {
  const { config, alignmentHeads } = source.checkpoint;
  const graph = new Graph();
  const layers = new Layers(graph, source);
  const linears = (x: Value): Linear => layers.integerLinears(x);
  const last = (x: Value, axis: number): Value => graph.op('Gather', [x, graph.integers(-1)], { axis });
  const [mask, bias] = [graph.input('mask'), graph.input('bias')];
  const depth = config.d_model / config.decoder_attention_heads;
  const [scale, split, joined] = [
    graph.scalar(depth ** -0.5),
    graph.integers(0, -1, depth),
    graph.integers(0, -1),
  ];
  const byHead = (x: Value): Value => graph.op('Reshape', [x, split]);
  const queries = (linear: Linear, name: string): Value =>
    byHead(graph.op('Mul', [linear(`${name}.q_proj`), scale]));
  const softmax = (scores: Value, offsets: Value): Value =>
    graph.op('Softmax', [graph.op('Add', [scores, offsets])]);
  const project = (mixed: Value, name: string): Value =>
    linears(graph.op('Reshape', [graph.op('Transpose', [mixed], { perm: [1, 0, 2] }), joined]))(
      `${name}.out_proj`,
    );

  const fresh: Value[] = [];
  function attendToTokens(x: Value, index: number): Value {
    const name = `decoder.layers.${index}.self_attn`;
    const linear = linears(layers.norm(x, `${name}_layer_norm`));
    const remember = (past: string, added: Value): Value => {
      fresh.push(added);
      return graph.op('Concat', [graph.input(`${past}${index}`), byHead(added)], { axis: 0 });
    };
    const keys = remember('pastKeys', linear(`${name}.k_proj`, { bias: false }));
    const values = remember('pastValues', linear(`${name}.v_proj`));
    const scores = graph.op(PRODUCT, [queries(linear, name), keys], {
      transBatchA: 1,
      transBatchB: 1,
      transB: 1,
    });
    return project(graph.op(PRODUCT, [softmax(scores, mask), values], { transBatchB: 1 }), name);
  }

  const alignments: Value[] = [];
  function attendToSound(x: Value, index: number): Value {
    const name = `decoder.layers.${index}.encoder_attn`;
    const asked = queries(linears(layers.norm(x, `${name}_layer_norm`)), name);
    const attention = softmax(
      graph.op(PRODUCT, [asked, graph.input(`keys${index}`)], { transBatchA: 1 }),
      bias,
    );
    const heads = alignmentHeads.filter(([layer]) => layer === index).map(([, head]) => head);
    if (heads.length > 0) alignments.push(graph.op('Gather', [last(attention, 1), graph.integers(...heads)]));
    return project(graph.op('MatMul', [attention, graph.input(`values${index}`)]), name);
  }

  let x = graph.op('Add', [
    layers.embed('decoder.embed_tokens.weight', graph.input('tokens', 'int32')),
    layers.embed('decoder.embed_positions.weight', graph.input('positions', 'int32')),
  ]);
  for (let index = 0; index < config.decoder_layers; index++) {
    x = graph.op('Add', [x, attendToTokens(x, index)]);
    x = graph.op('Add', [x, attendToSound(x, index)]);
    x = layers.feedForward(x, `decoder.layers.${index}`, linears);
  }
  x = layers.norm(last(x, 0), 'decoder.layer_norm');
  graph.output('logits', linears(x)('decoder.embed_tokens', { bias: false }));
  graph.output('attention', graph.op('Concat', alignments, { axis: 0 }));
  graph.output('fresh', graph.op('Concat', fresh, { axis: 0 }));
  return graph;
}
