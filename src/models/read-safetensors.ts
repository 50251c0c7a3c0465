import { open } from 'node:fs/promises';
import { z } from 'zod';
import { InputError } from '../errors.ts';
import { halfToFloat } from './half-float.ts';

/** A named array of weights, which stays on disk until it is read. */
export type Tensor = { name: string; shape: number[]; read: () => Promise<Float32Array> };

/** The format's own limit. */
const MAX_HEADER_BYTES = 100_000_000;

const entry = z.object({
  dtype: z.enum(['F32', 'F16', 'BF16', 'I8']),
  shape: z.array(z.int().min(0)),
  data_offsets: z.tuple([z.int().min(0), z.int().min(0)]),
});

/** Lists the floating-point tensors of a safetensors file and, for a caller that knows their scales, its 8-bit `integers`. */
export async function readSafetensors(file: string, { integers = false } = {}): Promise<Tensor[]> {
  const damaged = new InputError(`${file} is not a whole safetensors file.\nDownload the model again.`);
  const readAt = async (position: number, length: number): Promise<Buffer<ArrayBuffer>> => {
    const handle = await open(file);
    try {
      if (position + length > (await handle.stat()).size) throw damaged;
      const bytes = Buffer.alloc(length);
      await handle.read(bytes, 0, length, position);
      return bytes;
    } finally {
      await handle.close();
    }
  };

  const headerBytes = Number((await readAt(0, 8)).readBigUInt64LE());
  if (headerBytes > MAX_HEADER_BYTES) throw damaged;
  const header = await readAt(8, headerBytes)
    .then((bytes) => Object.entries(JSON.parse(bytes.toString())))
    .catch(() => Promise.reject(damaged));
  return header.flatMap(([name, value]) => {
    const { data } = entry.safeParse(value);
    if (!data || (data.dtype === 'I8' && !integers)) return [];
    const [from, to] = data.data_offsets;
    const read = async (): Promise<Float32Array> => {
      const { buffer } = await readAt(8 + headerBytes + from, to - from);
      if (data.dtype === 'F32') return new Float32Array(buffer);
      if (data.dtype === 'I8') return new Float32Array(new Int8Array(buffer));
      const halves = new Uint16Array(buffer);
      return data.dtype === 'F16'
        ? new Float32Array(halves).map(halfToFloat)
        : new Float32Array(new Uint32Array(halves).map((bits) => bits << 16).buffer);
    };
    return [{ name, shape: data.shape, read }];
  });
}
