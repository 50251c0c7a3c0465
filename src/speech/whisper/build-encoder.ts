import { Graph, type Value } from '../../models/onnx/graph.ts';
import { SAMPLE_RATE } from '../sound/read-sound.ts';
import { Layers } from './layers.ts';
import { melFilters } from './mel-filters.ts';
import type { Checkpoint } from './read-checkpoint.ts';

const FFT_SIZE = 400;
const HOP = 160;
const BINS = FFT_SIZE / 2 + 1;
/** Whisper's log-mel spectrogram is clamped to 80 dB below the window's peak. */
const RANGE_IN_BELS = 8;

/**
 * From 30 s of `samples`, as [1, 1, samples], to the `keys{n}` and `values{n}` that each layer of the decoder
 * attends to.
 */
export function buildEncoder(checkpoint: Checkpoint): Graph {
  const { config } = checkpoint;
  const graph = new Graph();
  // The encoder's activations have outliers that 8 bits cannot hold.
  const layers = new Layers(graph, checkpoint, { heads: config.encoder_attention_heads, quantized: false });
  const convolve = (x: Value, name: string, stride: number): Value =>
    layers.gelu(
      graph.op('Conv', [x, layers.weights(`${name}.weight`), layers.weights(`${name}.bias`)], {
        pads: [1, 1],
        strides: [stride],
      }),
    );

  let x = logMel(graph, graph.input('samples'), config.num_mel_bins);
  x = convolve(convolve(x, 'encoder.conv1', 1), 'encoder.conv2', 2);
  x = graph.op('Transpose', [graph.op('Squeeze', [x, graph.integers(0)])], { perm: [1, 0] });
  x = graph.op('Add', [x, layers.weights('encoder.embed_positions.weight')]);
  for (let index = 0; index < config.encoder_layers; index++) {
    const layer = `encoder.layers.${index}`;
    const normed = layers.norm(x, `${layer}.self_attn_layer_norm`);
    const memory = layers.keysAndValues(normed, `${layer}.self_attn`);
    const { output } = layers.attend(normed, `${layer}.self_attn`, memory);
    x = layers.feedForward(graph.op('Add', [x, output]), layer);
  }
  x = layers.norm(x, 'encoder.layer_norm');

  const decoder = new Layers(graph, checkpoint, { heads: config.decoder_attention_heads, quantized: false });
  for (let index = 0; index < config.decoder_layers; index++) {
    const { keys, values } = decoder.keysAndValues(x, `decoder.layers.${index}.encoder_attn`);
    graph.output(`keys${index}`, keys);
    graph.output(`values${index}`, values);
  }
  return graph;
}

/** Whisper's spectrogram. The Fourier transform is a convolution with windowed cosines, then sines. */
function logMel(graph: Graph, samples: Value, bands: number): Value {
  const waves = graph.constant('float32', [2 * BINS, 1, FFT_SIZE], () =>
    Float32Array.from({ length: 2 * BINS * FFT_SIZE }, (_, index) => {
      const [wave, turn] = [Math.floor(index / FFT_SIZE), (2 * Math.PI * (index % FFT_SIZE)) / FFT_SIZE];
      return ((1 - Math.cos(turn)) / 2) * (wave < BINS ? Math.cos : Math.sin)(turn * (wave % BINS));
    }),
  );
  const filters = graph.constant('float32', [bands, 2 * BINS], () =>
    Float32Array.from(melFilters(bands, FFT_SIZE, SAMPLE_RATE).flatMap((filter) => [...filter, ...filter])),
  );
  const spectrum = graph.op('Conv', [samples, waves], {
    strides: [HOP],
    pads: [FFT_SIZE / 2, FFT_SIZE / 2 - HOP],
  });
  const power = graph.op('MatMul', [filters, graph.op('Mul', [spectrum, spectrum])]);
  const logs = graph.op('Log', [graph.op('Max', [power, graph.scalar(1e-10)])]);
  const bels = graph.op('Mul', [logs, graph.scalar(Math.LOG10E)]);
  const floor = graph.op('Sub', [graph.op('ReduceMax', [bels]), graph.scalar(RANGE_IN_BELS)]);
  const quarters = graph.op('Mul', [graph.op('Max', [bels, floor]), graph.scalar(1 / 4)]);
  return graph.op('Add', [quarters, graph.scalar(1)]);
}
