import { createWriteStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { field, type Pieces } from './protobuf.ts';

// The field numbers below are those of onnx.proto, which cannot change.
export const TYPES = { float32: 1, uint8: 2, int8: 3, int32: 6, int64: 7, float16: 10 };
const ATTRIBUTE_TYPES = { int: 2, string: 3, ints: 7 };
export const MODEL = { irVersion: 1, graph: 7, opset: 8 };
export const GRAPH = { node: 1, name: 2, initializer: 5, input: 11, output: 12 };
const NODE = { input: 1, output: 2, operator: 4, attribute: 5, domain: 7 };
const ATTRIBUTE = { name: 1, int: 3, string: 4, ints: 8, type: 20 };
export const TENSOR = { dimension: 1, type: 2, name: 8, data: 9, external: 13, location: 14 };
const EXTERNAL = 1;
const IR_VERSION = 8;
const OPSETS = { '': 17, 'com.microsoft': 1 };

export type DataType = keyof typeof TYPES;
type Data = ArrayBufferView;
/** The name of a tensor in the graph. */
export type Value = string;
export type Attributes = Record<string, number | number[] | string>;

/** Builds an ONNX model. Weights are fetched only as it is saved, so that one is in memory at a time. */
export class Graph {
  #parts: (() => Pieces | Promise<Pieces>)[] = [() => field(GRAPH.name, 'graph')];

  /** With no `shape`, it takes a tensor of any shape. */
  input(name: string, type: DataType = 'float32', shape?: number[]): Value {
    this.#parts.push(() => field(GRAPH.input, describe(name, type, shape)));
    return name;
  }

  output(name: string, value: Value): void {
    this.op('Identity', [value], {}, name);
    this.#parts.push(() => field(GRAPH.output, describe(name, 'float32')));
  }

  constant(type: DataType, shape: number[], load: () => Data | Promise<Data>): Value {
    const name = this.#newName();
    this.#parts.push(async () => {
      const { buffer, byteOffset, byteLength } = await load();
      return field(GRAPH.initializer, [
        ...tensorHeader(name, type, shape),
        ...field(TENSOR.data, [new Uint8Array(buffer, byteOffset, byteLength)]),
      ]);
    });
    return name;
  }

  /** A constant whose bytes are in another file of the model's folder. */
  external(
    type: DataType,
    shape: number[],
    place: { location: string; offset: number; length: number },
  ): Value {
    const name = this.#newName();
    this.#parts.push(() =>
      field(GRAPH.initializer, [
        ...tensorHeader(name, type, shape),
        ...Object.entries(place).flatMap(([key, value]) =>
          field(TENSOR.external, [...field(1, key), ...field(2, String(value))]),
        ),
        ...field(TENSOR.location, EXTERNAL),
      ]),
    );
    return name;
  }

  scalar(value: number): Value {
    return this.constant('float32', [], () => Float32Array.of(value));
  }

  integers(...values: number[]): Value {
    return this.constant('int64', [values.length], () => BigInt64Array.from(values, BigInt));
  }

  toFloat(value: Value): Value {
    return this.op('Cast', [value], { to: TYPES.float32 });
  }

  /** Applies an operator. One of ONNX Runtime's own is written like "com.microsoft:Gelu". */
  op(operator: string, inputs: Value[], attributes: Attributes = {}, name = this.#newName()): Value {
    const [type = '', domain = ''] = operator.split(':').reverse();
    this.#parts.push(() =>
      field(GRAPH.node, [
        ...inputs.flatMap((input) => field(NODE.input, input)),
        ...field(NODE.output, name),
        ...field(NODE.operator, type),
        ...Object.entries(attributes).flatMap((entry) => field(NODE.attribute, attribute(...entry))),
        ...field(NODE.domain, domain),
      ]),
    );
    return name;
  }

  async save(file: string, signal?: AbortSignal, onProgress?: (share: number) => void): Promise<void> {
    await pipeline(this.#bytes(onProgress), createWriteStream(file), { signal });
  }

  /** The whole model in memory, for one that is small and quick to build. */
  toBytes(): Promise<Uint8Array> {
    return buffer(this.#bytes());
  }

  async *#bytes(onProgress?: (share: number) => void): AsyncGenerator<Uint8Array> {
    yield* field(MODEL.irVersion, IR_VERSION);
    for (const [domain, version] of Object.entries(OPSETS))
      yield* field(MODEL.opset, [...field(1, domain), ...field(2, version)]);
    // A reader merges a message that is given several times, so the graph's length need not be known.
    for (const [index, part] of this.#parts.entries()) {
      yield Buffer.concat(field(MODEL.graph, await part()));
      onProgress?.((index + 1) / this.#parts.length);
    }
  }

  #newName(): Value {
    return `v${this.#parts.length}`;
  }
}

const tensorHeader = (name: string, type: DataType, shape: number[]): Pieces => [
  ...shape.flatMap((size) => field(TENSOR.dimension, size)),
  ...field(TENSOR.type, TYPES[type]),
  ...field(TENSOR.name, name),
];

/** A ValueInfoProto. */
function describe(name: string, type: DataType, shape?: number[]): Pieces {
  const sizes = shape
    ? field(
        2,
        shape.flatMap((size) => field(1, field(1, size))),
      )
    : [];
  return [...field(1, name), ...field(2, field(1, [...field(1, TYPES[type]), ...sizes]))];
}

function attribute(name: string, value: number | number[] | string): Pieces {
  const kind = Array.isArray(value) ? 'ints' : typeof value === 'string' ? 'string' : 'int';
  return [
    ...field(ATTRIBUTE.name, name),
    ...[value].flat().flatMap((item) => field(ATTRIBUTE[kind], item)),
    ...field(ATTRIBUTE.type, ATTRIBUTE_TYPES[kind]),
  ];
}
