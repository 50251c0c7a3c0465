import { open } from 'node:fs/promises';
import { GRAPH, MODEL, TENSOR, TYPES, type DataType } from './graph.ts';
import { readField } from './protobuf.ts';

export type Constant = { type: DataType | undefined; shape: number[]; offset: number; length: number };

/** More than everything in a constant that comes before its data. */
const HEADER_BYTES = 256;

/** Finds the constants in a file that `Graph.save` wrote, in the order of their making, without reading their data. */
export async function listConstants(file: string): Promise<Constant[]> {
  const handle = await open(file);
  try {
    const { size } = await handle.stat();
    const header = Buffer.alloc(HEADER_BYTES);
    const constants: Constant[] = [];
    for (let position = 0; position < size;) {
      await handle.read(header, 0, HEADER_BYTES, position);
      const part = readField(header, 0);
      if (position + part.end > size) throw new Error(`${file} is cut short.`);
      const inner = part.number === MODEL.graph ? readField(header, part.start) : undefined;
      if (inner?.number === GRAPH.initializer) constants.push(readConstant(header, inner.start, position));
      position += part.end;
    }
    return constants;
  } finally {
    await handle.close();
  }
}

function readConstant(header: Buffer, from: number, position: number): Constant {
  const shape: number[] = [];
  let type: DataType | undefined;
  for (let at = from; ;) {
    const { number, value, start, end } = readField(header, at);
    if (number === TENSOR.data) return { type, shape, offset: position + start, length: value };
    if (number === TENSOR.dimension) shape.push(value);
    if (number === TENSOR.type)
      type = (Object.keys(TYPES) as DataType[]).find((name) => TYPES[name] === value);
    at = end;
  }
}
