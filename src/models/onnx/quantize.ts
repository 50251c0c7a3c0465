/**
 * Weights are quantized to 7 bits. Without VNNI, an x86 processor adds two products of a weight and an 8-bit
 * activation in 16 bits, and larger weights would saturate that sum.
 */
const LARGEST_STEP = 63;

export type Quantized = {
  /** Transposed, as [inputs, outputs], which is how ONNX Runtime multiplies. */
  steps: Int8Array;
  /** The size of a step, for each output. */
  scales: Float32Array;
};

/** Rows are transposed this many at a time, so that the writes stay in the processor's cache. */
const BAND = 64;

/** Quantizes a matrix of [outputs, inputs]. */
export function quantize(values: Float32Array, outputs: number): Quantized {
  const inputs = values.length / outputs;
  const scales = new Float32Array(outputs);
  for (let row = 0; row < outputs; row++) {
    let largest = 0;
    for (let index = row * inputs; index < (row + 1) * inputs; index++)
      largest = Math.max(largest, Math.abs(values[index]!));
    scales[row] = largest / LARGEST_STEP || 1;
  }
  const steps = new Int8Array(values.length);
  for (let from = 0; from < outputs; from += BAND) {
    const to = Math.min(outputs, from + BAND);
    for (let column = 0; column < inputs; column++)
      for (let row = from; row < to; row++)
        steps[column * outputs + row] = Math.floor(values[row * inputs + column]! / scales[row]! + 0.5);
  }
  return { steps, scales };
}
