import type { Graph, Value } from '../../models/onnx/graph.ts';
import { SAMPLE_RATE } from '../sound/read-sound.ts';
import { melFilters } from './mel-filters.ts';

const FFT_SIZE = 400;
const HOP = 160;
const BINS = FFT_SIZE / 2 + 1;
/** Whisper's log-mel spectrogram is clamped to 80 dB below the window's peak. */
const RANGE_IN_BELS = 8;

/** Whisper's spectrogram. The Fourier transform is a convolution with windowed cosines, then sines. */
export function logMel(graph: Graph, samples: Value, bands: number): Value {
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
