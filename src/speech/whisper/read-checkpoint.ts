import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import { InputError } from '../../errors.ts';
import { readSafetensors, type Tensor } from '../../models/read-safetensors.ts';

const size = z.int().positive();
const ids = z.record(z.string(), z.int());
const configSchema = z.object({
  model_type: z.literal('whisper'),
  d_model: size,
  num_mel_bins: size,
  encoder_layers: size,
  encoder_attention_heads: size,
  decoder_layers: size,
  decoder_attention_heads: size,
  vocab_size: size,
  suppress_tokens: z.array(z.int()).nullish(),
});
const generationSchema = z.object({
  alignment_heads: z.array(z.tuple([z.int(), z.int()])).nullish(),
  suppress_tokens: z.array(z.int()).nullish(),
});
const tokenizerSchema = z.object({
  model: z.object({ vocab: ids }),
  added_tokens: z.array(z.object({ id: z.int(), content: z.string() })),
});
const shardsSchema = z.object({ weight_map: z.record(z.string(), z.string().regex(/^\w[\w.-]*$/)) });

/** What decoding needs to know besides the weights. */
export type ModelCard = {
  config: z.infer<typeof configSchema>;
  /** The id of each token, special ones included. */
  tokens: Record<string, number>;
  /** Tokens that are never speech: brackets, music notes and the like. */
  suppressed: number[];
  /** The layer and head of each cross-attention that follows the speech in time. */
  alignmentHeads: [number, number][];
};
export type Checkpoint = ModelCard & { tensor: (name: string) => Tensor };

/** Gives the local path of one of a model's files, or undefined if it has no such file. */
export type ModelFiles = (name: string) => Promise<string | undefined>;

/** Reads a Whisper model as Transformers saves it. */
export async function readCheckpoint(model: string, files: ModelFiles): Promise<Checkpoint> {
  const refuse = (cause: string): never => {
    throw new InputError(
      `The model ${model} ${cause}.\nGive a Whisper model in the format of Transformers, such as openai/whisper-base.`,
    );
  };
  async function json<T>(name: string, schema: z.ZodType<T>): Promise<T | undefined> {
    const file = await files(name);
    if (file === undefined) return undefined;
    return readFile(file, 'utf8')
      .then((text) => schema.parse(JSON.parse(text)))
      .catch(() => refuse(`has a ${name} that is not Whisper's`));
  }

  const config = (await json('config.json', configSchema)) ?? refuse('was not found, or has no config.json');
  const generation = await json('generation_config.json', generationSchema);
  const tokenizer = await json('tokenizer.json', tokenizerSchema);
  const tokens = tokenizer
    ? {
        ...tokenizer.model.vocab,
        ...Object.fromEntries(tokenizer.added_tokens.map(({ content, id }) => [content, id])),
      }
    : { ...(await json('vocab.json', ids)), ...(await json('added_tokens.json', ids)) };
  if (!('<|notimestamps|>' in tokens)) refuse('has no tokenizer.json, nor vocab.json and added_tokens.json');

  const whole = await files('model.safetensors');
  const shards = whole ? undefined : await json('model.safetensors.index.json', shardsSchema);
  const tensors = whole ? await readSafetensors(whole) : [];
  for (const shard of new Set(Object.values(shards?.weight_map ?? {})))
    tensors.push(...(await readSafetensors((await files(shard)) ?? refuse(`has no ${shard}`))));
  if (tensors.length === 0) refuse('has no model.safetensors');
  const byName = new Map(tensors.map((tensor) => [tensor.name.replace(/^model\./, ''), tensor]));

  return {
    config,
    tokens,
    suppressed: [generation?.suppress_tokens, config.suppress_tokens].find((list) => list?.length) ?? [],
    alignmentHeads: alignmentHeads(config, generation?.alignment_heads ?? []),
    tensor: (name) => byName.get(name) ?? refuse(`has no weights for ${name}`),
  };
}

/** If the model lists no valid alignment heads, all heads of the later half of the layers work nearly as well. */
function alignmentHeads(config: ModelCard['config'], named: [number, number][]): [number, number][] {
  const { decoder_layers: layers, decoder_attention_heads: heads } = config;
  if (named.length > 0 && named.every(([layer, head]) => layer < layers && head < heads)) return named;
  return Array.from({ length: layers * heads }, (_, index): [number, number] => [
    Math.floor(index / heads),
    index % heads,
  ]).filter(([layer]) => layer >= Math.floor(layers / 2));
}
