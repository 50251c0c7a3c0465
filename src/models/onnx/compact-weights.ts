import { floatToHalf } from '../half-float.ts';
import type { Tensor } from '../read-safetensors.ts';
import type { Graph, Value } from './graph.ts';
import { quantize } from './quantize.ts';
import type { WeightsFile } from './weights-file.ts';

export const INTEGER_PRODUCT = 'com.microsoft:DynamicQuantizeMatMul';
/** Keeps a row of zeros from being divided by zero. */
const SMALLEST_PEAK = 1e-6;

/** Rows of a table. It is stored in float16, and only those rows are cast. */
export function lookUpRows(
  graph: Graph,
  file: WeightsFile,
  { name, shape, read }: Tensor,
  rows: Value,
): Value {
  const load = async (): Promise<Uint16Array> => {
    const values = await read();
    const halves = new Uint16Array(values.length);
    for (let index = 0; index < values.length; index++) halves[index] = floatToHalf(values[index]!);
    return halves;
  };
  return graph.toFloat(graph.op('Gather', [file.add(graph, name, { type: 'float16', shape, load }), rows]));
}

/** A matrix of [outputs, inputs], as `INTEGER_PRODUCT` takes it. */
export function integerMatrix(
  graph: Graph,
  file: WeightsFile,
  { name, shape, read }: Tensor,
): [steps: Value, scales: Value] {
  const [outputs = 0, inputs = 0] = shape;
  // The file loads its entries in order, so the scales are known by the time it asks for them.
  let scales: Float32Array;
  const loadSteps = async (): Promise<Int8Array> => {
    const quantized = quantize(await read(), outputs);
    scales = quantized.scales;
    return quantized.steps;
  };
  return [
    file.add(graph, `${name}.steps`, { type: 'int8', shape: [inputs, outputs], load: loadSteps }),
    file.add(graph, `${name}.scales`, { type: 'float32', shape: [outputs], load: async () => scales }),
  ];
}

/** Prepares to multiply by integer matrices. The runtime quantizes its input on one scale, so each row is first brought to the same peak. */
export function levelledProduct(graph: Graph, x: Value): (matrix: [Value, Value]) => Value {
  const largest = graph.op('ReduceMax', [graph.op('Abs', [x])], { axes: [1] });
  const peaks = graph.op('Max', [largest, graph.scalar(SMALLEST_PEAK)]);
  const levelled = graph.op('Div', [x, peaks]);
  return (matrix) => graph.op('Mul', [graph.op(INTEGER_PRODUCT, [levelled, ...matrix]), peaks]);
}
