import { createWriteStream } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { DataType, Graph, Value } from './graph.ts';

export type Weights = { type: DataType; shape: number[]; load: () => Promise<ArrayBufferView> };

const FILE = 'weights.bin';
const BYTES = { float32: 4, uint8: 1, int8: 1, int32: 4, int64: 8, float16: 2 };
/** Each tensor starts on a cache line. */
const ALIGNMENT = 64;

/**
 * The weights of several graphs, in one file beside them. ONNX Runtime maps that file into memory, where it would
 * parse and copy weights that are inside a graph.
 */
export class WeightsFile {
  readonly #entries = new Map<string, Weights & { offset: number; length: number }>();
  #size = 0;

  /** Gives the graph these weights as a constant. Those with the same key are stored once. */
  add(graph: Graph, key: string, weights: Weights): Value {
    if (!this.#entries.has(key)) {
      const length = weights.shape.reduce((product, size) => product * size, BYTES[weights.type]);
      this.#entries.set(key, { ...weights, offset: this.#size, length });
      this.#size += length + paddingAfter(length);
    }
    const { type, shape, offset, length } = this.#entries.get(key)!;
    return graph.external(type, shape, { location: FILE, offset, length });
  }

  async save(folder: string, signal?: AbortSignal, onProgress?: (share: number) => void): Promise<void> {
    await pipeline(this.#bytes(onProgress), createWriteStream(path.join(folder, FILE)), { signal });
  }

  async *#bytes(onProgress?: (share: number) => void): AsyncGenerator<Uint8Array> {
    for (const [key, { load, offset, length }] of this.#entries) {
      const { buffer, byteOffset, byteLength } = await load();
      if (byteLength !== length)
        throw new Error(`${key} has ${byteLength} bytes, and its shape needs ${length}.`);
      yield new Uint8Array(buffer, byteOffset, byteLength);
      yield new Uint8Array(paddingAfter(length));
      onProgress?.((offset + length + paddingAfter(length)) / this.#size);
    }
  }
}

const paddingAfter = (length: number): number => (ALIGNMENT - (length % ALIGNMENT)) % ALIGNMENT;
