import { Graph, type Value } from '../../../models/onnx/graph.ts';

const HIDDEN = 256;
const GATES = 4 * HIDDEN;
const BANDS = 40;

/** Where each tensor starts in pretrained.pt, in bytes. Its checksum is pinned, so its pickle is never run. */
const OFFSETS = {
  layers: [
    { input: 269_883, hidden: 433_723, inputBias: 5_676_603, hiddenBias: 5_680_699 },
    { input: 1_482_299, hidden: 2_530_875, inputBias: 5_684_795, hiddenBias: 5_688_891 },
    { input: 3_579_451, hidden: 4_628_027, inputBias: 5_692_987, hiddenBias: 5_697_083 },
  ],
  projection: 7731,
  projectionBias: 6699,
};
/** PyTorch stores the gates as input, forget, cell, output. ONNX wants input, output, forget, cell. */
const GATE_ORDER = [0, 3, 1, 2];

/**
 * Resemblyzer's three-layer LSTM. From `mels`, as [frames, windows, bands], to the `embeddings` that it has formed at
 * each of the frames in `readouts`, as [readouts, windows, 256].
 */
export function buildVoiceEncoder(checkpoint: Buffer): Graph {
  const graph = new Graph();
  const floats = (offset: number, count: number): Buffer => checkpoint.subarray(offset, offset + 4 * count);
  const gates = (offset: number, width: number): Buffer[] =>
    GATE_ORDER.map((gate) => floats(offset + 4 * gate * HIDDEN * width, HIDDEN * width));
  const constant = (shape: number[], parts: Buffer[]): Value =>
    graph.constant('float32', shape, () => Buffer.concat(parts));

  let x = graph.input('mels');
  OFFSETS.layers.forEach(({ input, hidden, inputBias, hiddenBias }, layer) => {
    const width = layer === 0 ? BANDS : HIDDEN;
    const weights = [
      constant([1, GATES, width], gates(input, width)),
      constant([1, GATES, HIDDEN], gates(hidden, HIDDEN)),
      constant([1, 2 * GATES], [...gates(inputBias, 1), ...gates(hiddenBias, 1)]),
    ];
    x = graph.op('Squeeze', [graph.op('LSTM', [x, ...weights], { hidden_size: HIDDEN }), graph.integers(1)]);
  });
  const projection = constant([HIDDEN, HIDDEN], [floats(OFFSETS.projection, HIDDEN * HIDDEN)]);
  x = graph.op('Gather', [x, graph.input('readouts', 'int32')]);
  x = graph.op('MatMul', [x, graph.op('Transpose', [projection])]);
  x = graph.op('Add', [x, constant([HIDDEN], [floats(OFFSETS.projectionBias, HIDDEN)])]);
  graph.output('embeddings', graph.op('Relu', [x]));
  return graph;
}
