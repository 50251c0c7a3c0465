import { open, readFile } from 'node:fs/promises';
import path from 'node:path';
import { halfToFloat } from '../../models/half-float.ts';
import { listConstants, type Constant } from '../../models/onnx/list-constants.ts';
import type { Tensor } from '../../models/read-safetensors.ts';
import type { Checkpoint, ModelCard } from './read-checkpoint.ts';

// Version 0.1.0 kept the weights inside its two graphs, without their names. These lists give their order there.
const whole = (name: string): string[] => [`${name}.weight`, `${name}.bias`];
const linears = (...names: string[]): string[] => names.flatMap((name) => whole(name).reverse());
const memory = (name: string): string[] => [`${name}.k_proj.weight`, ...linears(`${name}.v_proj`)];
const attention = (name: string, between: string[]): string[] => [
  ...whole(`${name}_layer_norm`),
  ...between,
  ...linears(`${name}.q_proj`, `${name}.out_proj`),
];
const selfAttention = (layer: string): string[] =>
  attention(`${layer}.self_attn`, memory(`${layer}.self_attn`));
const feedForward = (layer: string): string[] => [
  ...whole(`${layer}.final_layer_norm`),
  ...linears(`${layer}.fc1`, `${layer}.fc2`),
];
const layers = (part: string, count: number, names: (layer: string) => string[]): string[] =>
  Array.from({ length: count }, (_, index) => names(`${part}.layers.${index}`)).flat();

/** Reads the weights back out of a model that version 0.1.0 converted, which saves downloading them again. */
export async function readFirstFormat(folder: string): Promise<Checkpoint> {
  const card: ModelCard = JSON.parse(await readFile(path.join(folder, 'card.json'), 'utf8'));
  const { encoder_layers: encoders, decoder_layers: decoders } = card.config;
  const tensors = [
    ...(await readWeights(path.join(folder, 'encoder.onnx'), [
      ...['encoder.conv1', 'encoder.conv2'].flatMap(whole),
      'encoder.embed_positions.weight',
      ...layers('encoder', encoders, (layer) => [...selfAttention(layer), ...feedForward(layer)]),
      ...whole('encoder.layer_norm'),
      ...layers('decoder', decoders, (layer) => memory(`${layer}.encoder_attn`)),
    ])),
    ...(await readWeights(path.join(folder, 'decoder.onnx'), [
      'decoder.embed_tokens.weight',
      'decoder.embed_positions.weight',
      ...layers('decoder', decoders, (layer) => [
        ...selfAttention(layer),
        ...attention(`${layer}.encoder_attn`, []),
        ...feedForward(layer),
      ]),
      ...whole('decoder.layer_norm'),
      'proj_out.weight',
    ])),
  ];
  const byName = new Map(tensors.map((tensor) => [tensor.name, tensor]));
  return { ...card, tensor: (name) => byName.get(name)! };
}

/** Weights are in float16, or else in integers, with a scale for each row in the next constant. */
async function readWeights(file: string, names: string[]): Promise<Tensor[]> {
  async function bytesOf({ offset, length }: Constant): Promise<ArrayBuffer> {
    const handle = await open(file);
    const bytes = new Uint8Array(length);
    await handle.read(bytes, 0, length, offset).finally(() => handle.close());
    return bytes.buffer;
  }
  async function read(constant: Constant, next: Constant): Promise<Float32Array> {
    const bytes = await bytesOf(constant);
    if (constant.type === 'float16') return new Float32Array(new Uint16Array(bytes)).map(halfToFloat);
    const [values, scales] = [new Float32Array(new Int8Array(bytes)), new Float32Array(await bytesOf(next))];
    const width = values.length / scales.length;
    for (let index = 0; index < values.length; index++) values[index]! *= scales[Math.floor(index / width)]!;
    return values;
  }

  const constants = await listConstants(file);
  const found = constants.flatMap((constant, index) =>
    constant.type === 'float16' || constant.type === 'int8'
      ? [{ shape: constant.shape, read: () => read(constant, constants[index + 1]!) }]
      : [],
  );
  if (found.length !== names.length) throw new Error(`${file} has other weights than Whisper's.`);
  return found.map((tensor, index) => ({ ...tensor, name: names[index]! }));
}
