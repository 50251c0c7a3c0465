import path from 'node:path';
import { PACKAGE_ROOT } from '../../files/package-root.ts';
import { readSafetensors, type Tensor } from '../../models/read-safetensors.ts';

/** The trained tensors of one network. `adapter` is what changes the encoder, and `get` gives the rest by name. */
export type Weights = { adapter: Tensor[]; get: (name: string) => Float32Array };

export const weightsFile = (name: string): string => path.join(PACKAGE_ROOT, 'weights', name);

const loaded = new Map<string, Promise<Weights>>();

export function readWeights(name: string): Promise<Weights> {
  if (!loaded.has(name)) loaded.set(name, read(name));
  return loaded.get(name)!;
}

async function read(name: string): Promise<Weights> {
  const tensors = await readSafetensors(weightsFile(`${name}.safetensors`));
  const adapter = tensors.filter((tensor) => /^(up|down)\./.test(tensor.name));
  const values = new Map<string, Float32Array>();
  for (const tensor of tensors) if (!adapter.includes(tensor)) values.set(tensor.name, await tensor.read());
  return { adapter, get: (tensor) => values.get(tensor)! };
}
