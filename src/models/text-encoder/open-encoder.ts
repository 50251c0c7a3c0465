import { readFile } from 'node:fs/promises';
import { Tokenizer } from '@huggingface/tokenizers';
import { SetupError } from '../../errors.ts';
import { openSession } from '../onnx/open-session.ts';
import { readSafetensors, type Tensor } from '../read-safetensors.ts';
import { buildBert, WIDTH } from './build-bert.ts';
import type { EncoderFiles } from './obtain-encoder.ts';

export type TextEncoder = {
  tokenize: (text: string) => number[];
  /** The ids of the tokens that open and close a text: [CLS] and [SEP]. */
  markers: [number, number];
  /** Runs `work` with the encoder as an adapter changes it. `encode` gives one state for each token. */
  withAdapter: <T>(adapter: Tensor[], work: (encode: Encode) => Promise<T>) => Promise<T>;
};
export type Encode = (ids: number[]) => Promise<Float32Array[]>;

/** Reads a MiniLM encoder, and refuses one that has not so many `layers`. */
export async function openEncoder(files: EncoderFiles, layers: number): Promise<TextEncoder> {
  const base = await readSafetensors(files.weights);
  const named = (name: string): Tensor | undefined => base.find((tensor) => tensor.name === name);
  const biases = base.filter(({ name }) => name.endsWith('intermediate.dense.bias'));
  if (biases.length !== layers || named('embeddings.LayerNorm.bias')?.shape[0] !== WIDTH)
    throw new SetupError(`${files.weights} is not the encoder that the selector was trained on.`);
  const table = (kind: string): Promise<Float32Array> =>
    named(`embeddings.${kind}_embeddings.weight`)!.read();
  const [words, positions, types] = await Promise.all([
    table('word'),
    table('position'),
    table('token_type'),
  ]);
  const tokenizer = new Tokenizer(JSON.parse(await readFile(files.tokenizer, 'utf8')) as object, {});

  function embed(ids: number[]): Float32Array {
    const embedded = new Float32Array(ids.length * WIDTH);
    ids.forEach((id, position) => {
      for (let at = 0; at < WIDTH; at++)
        embedded[position * WIDTH + at] =
          words[id * WIDTH + at]! + positions[position * WIDTH + at]! + types[at]!;
    });
    return embedded;
  }
  return {
    tokenize: (text) => tokenizer.encode(text, { add_special_tokens: false }).ids,
    markers: tokenizer.encode('').ids as [number, number],
    async withAdapter(adapter, work) {
      const graph = buildBert(new Map([...base, ...adapter].map((tensor) => [tensor.name, tensor])));
      const { session, Tensor } = await openSession(await graph.toBytes());
      try {
        return await work(async (ids) => {
          const { states } = await session.run({ embedded: new Tensor(embed(ids), [ids.length, WIDTH]) });
          const values = states!.data as Float32Array;
          return ids.map((_, at) => values.subarray(at * WIDTH, (at + 1) * WIDTH));
        });
      } finally {
        await session.release();
      }
    },
  };
}
