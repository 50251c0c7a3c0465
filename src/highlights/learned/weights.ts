import path from 'node:path';
import { PACKAGE_ROOT } from '../../files/package-root.ts';
import { readSafetensors } from '../../models/read-safetensors.ts';
import type { Adapter } from '../../models/text-encoder/open-encoder.ts';

/** The trained tensors of one network. `adapter` is what changes the encoder, and `get` gives the rest by name. */
export type Weights = { adapter: Adapter; get: (name: string) => Float32Array };

export const weightsFile = (name: string): string => path.join(PACKAGE_ROOT, 'weights', name);

const loaded = new Map<string, Promise<Weights>>();

export function readWeights(name: string): Promise<Weights> {
  if (!loaded.has(name)) loaded.set(name, read(name));
  return loaded.get(name)!;
}

async function read(file: string): Promise<Weights> {
  const tensors = new Map<string, Adapter[number]>();
  for (const { name, shape, read } of await readSafetensors(weightsFile(`${file}.safetensors`), {
    integers: true,
  }))
    tensors.set(name, { name, shape, values: await read() });
  const get = (name: string): Float32Array => tensors.get(name)!.values;
  const adapter = [...tensors.values()].filter(({ name }) => /^(up|down)\./.test(name));
  // An adapter's matrices are stored as whole numbers of steps.
  for (const { name, values } of adapter) {
    const [step = 0] = get(`step.${name}`);
    for (let at = 0; at < values.length; at++) values[at]! *= step;
  }
  return { adapter, get };
}
