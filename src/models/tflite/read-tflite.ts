import { halfToFloat } from '../half-float.ts';
import { FlatTable } from './flat-table.ts';

// The numbers below are those of TensorFlow Lite's schema.fbs, which cannot change.
const MODEL = { operatorCodes: 1, subgraphs: 2, buffers: 4 };
const SUBGRAPH = { tensors: 0, inputs: 1, outputs: 2, operators: 3 };
const TENSOR = { shape: 0, type: 1, buffer: 2, sparsity: 6 };
const OPERATOR = { code: 0, inputs: 1, outputs: 2, options: 4 };
const CODE = { builtin: 0, custom: 1 };
const SPARSITY = { dimensions: 2 };
const DIMENSION = { segmentsType: 2, segments: 3, indicesType: 4, indices: 5 };
const TYPES = { float32: 0, float16: 1, int32: 2 };
/** The bytes of each index in a sparse tensor, by the type of their vector. */
const INDEX_BYTES = [0, 4, 2, 1];

/** `read` gives a constant's values. */
export type LiteTensor = { shape: number[]; read: () => Float32Array };
export type LiteOperator = {
  /** A built-in operator's number, or a custom one's name. */
  code: number | string;
  inputs: LiteTensor[];
  output: LiteTensor;
  options: FlatTable | undefined;
};
export type LiteModel = { input: LiteTensor; outputs: LiteTensor[]; operators: LiteOperator[] };

/** Reads a .tflite model that has one input. */
export function readTflite(bytes: Buffer): LiteModel {
  if (bytes.toString('latin1', 4, 8) !== 'TFL3') throw new Error('it is not a TensorFlow Lite model.');
  const model = new FlatTable(bytes);
  const subgraph = model.tables(MODEL.subgraphs)[0]!;
  const buffers = model.tables(MODEL.buffers);
  const codes = model
    .tables(MODEL.operatorCodes)
    .map((code) => code.bytes(CODE.custom).toString() || code.byte(CODE.builtin));
  const tensors = subgraph.tables(SUBGRAPH.tensors).map((tensor): LiteTensor => {
    const shape = tensor.integers(TENSOR.shape);
    const read = (): Float32Array => {
      const values = toFloats(buffers[tensor.integer(TENSOR.buffer)]!.bytes(0), tensor.byte(TENSOR.type));
      const sparsity = tensor.table(TENSOR.sparsity);
      return sparsity ? densify(values, shape, sparsity) : values;
    };
    return { shape, read };
  });
  const listed = (table: FlatTable, field: number): LiteTensor[] =>
    table.integers(field).map((index) => tensors[index]!);
  return {
    input: listed(subgraph, SUBGRAPH.inputs)[0]!,
    outputs: listed(subgraph, SUBGRAPH.outputs),
    operators: subgraph.tables(SUBGRAPH.operators).map((operator) => ({
      code: codes[operator.integer(OPERATOR.code)]!,
      inputs: listed(operator, OPERATOR.inputs),
      output: listed(operator, OPERATOR.outputs)[0]!,
      options: operator.table(OPERATOR.options),
    })),
  };
}

function toFloats(bytes: Buffer, type: number): Float32Array {
  const { buffer } = new Uint8Array(bytes);
  if (type === TYPES.float32) return new Float32Array(buffer);
  if (type === TYPES.float16) return new Float32Array(new Uint16Array(buffer)).map(halfToFloat);
  if (type === TYPES.int32) return new Float32Array(new Int32Array(buffer));
  throw new Error(`it has a tensor of type ${type}, which is not read.`);
}

/** For a tensor whose last dimension is stored as compressed sparse rows. */
function densify(values: Float32Array, shape: number[], sparsity: FlatTable): Float32Array {
  const last = sparsity.tables(SPARSITY.dimensions).at(-1)!;
  const segments = last
    .table(DIMENSION.segments)!
    .integers(0, INDEX_BYTES[last.byte(DIMENSION.segmentsType)]);
  const columns = last.table(DIMENSION.indices)!.integers(0, INDEX_BYTES[last.byte(DIMENSION.indicesType)]);
  const dense = new Float32Array(shape.reduce((product, size) => product * size));
  for (let row = 0; row + 1 < segments.length; row++) {
    for (let index = segments[row]!; index < segments[row + 1]!; index++)
      dense[row * shape.at(-1)! + columns[index]!] = values[index]!;
  }
  return dense;
}
