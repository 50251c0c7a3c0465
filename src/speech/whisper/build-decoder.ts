import { Graph, type Value } from '../../models/onnx/graph.ts';
import { Layers } from './layers.ts';
import type { Checkpoint } from './read-checkpoint.ts';

/**
 * The graph for one decoding step. Its inputs are `tokens`, `positions`, the encoder's outputs and the key-value
 * cache (`pastKeys{n}`, `pastValues{n}`). Its outputs are the next token's `logits`, and the last token's
 * cross-`attention` to each encoder frame.
 */
export function buildDecoder(checkpoint: Checkpoint): Graph {
  const { config, alignmentHeads } = checkpoint;
  const graph = new Graph();
  // Each step reads every weight for one token, so it is bound by memory and smaller weights are faster.
  const layers = new Layers(graph, checkpoint, { heads: config.decoder_attention_heads, quantized: true });
  const embed = (name: string, indices: Value): Value =>
    graph.op('Gather', [layers.weights(`decoder.${name}.weight`), indices]);
  const last = (x: Value, axis: number): Value => graph.op('Gather', [x, graph.integers(-1)], { axis });

  const mask = graph.input('mask');
  const alignments: Value[] = [];
  let x = graph.op('Add', [
    embed('embed_tokens', graph.input('tokens', 'int32')),
    embed('embed_positions', graph.input('positions', 'int32')),
  ]);
  for (let index = 0; index < config.decoder_layers; index++) {
    const layer = `decoder.layers.${index}`;
    const normed = layers.norm(x, `${layer}.self_attn_layer_norm`);
    const fresh = layers.keysAndValues(normed, `${layer}.self_attn`);
    const keys = graph.op('Concat', [graph.input(`pastKeys${index}`), fresh.keys], { axis: 2 });
    const values = graph.op('Concat', [graph.input(`pastValues${index}`), fresh.values], { axis: 1 });
    graph.output(`nextKeys${index}`, keys);
    graph.output(`nextValues${index}`, values);
    x = graph.op('Add', [x, layers.attend(normed, `${layer}.self_attn`, { keys, values, mask }).output]);

    const { output, attention } = layers.attend(
      layers.norm(x, `${layer}.encoder_attn_layer_norm`),
      `${layer}.encoder_attn`,
      { keys: graph.input(`keys${index}`), values: graph.input(`values${index}`) },
    );
    const heads = alignmentHeads.filter(([of]) => of === index).map(([, head]) => head);
    if (heads.length > 0) alignments.push(graph.op('Gather', [last(attention, 1), graph.integers(...heads)]));
    x = layers.feedForward(graph.op('Add', [x, output]), layer);
  }
  x = layers.norm(last(x, 0), 'decoder.layer_norm');
  graph.output('logits', layers.linear(x, 'decoder.embed_tokens', { bias: false }));
  graph.output('attention', graph.op('Concat', alignments, { axis: 0 }));
  return graph;
}
