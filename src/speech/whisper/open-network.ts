import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { JobOptions } from '../../job.ts';
import { openSession } from '../../models/onnx/open-session.ts';
import { ENCODER_FRAME_MS, ENCODER_FRAMES } from './choose-frames.ts';
import { openEncoder, type Encoded } from './open-encoder.ts';
import type { ModelCard } from './read-checkpoint.ts';

export const WINDOW_MS = ENCODER_FRAMES * ENCODER_FRAME_MS;
/** The decoder has room for this many. */
export const MAX_TOKENS = 448;

export type Prediction = {
  logits: Float32Array;
  /** For each alignment head, its cross-attention to each encoder frame that holds sound. */
  attention: Float32Array[];
};
/** Feeds tokens to the decoder, and predicts the next one. */
export type DecoderStep = (tokens: number[]) => Promise<Prediction>;

export type Network = {
  card: ModelCard;
  /** Runs the encoder on a window of audio. Each call of the result starts a new decoding of that window. */
  runEncoder: (samples: Float32Array) => Promise<() => DecoderStep>;
  close: () => Promise<void>;
};

/** Loads a converted model. */
export async function openNetwork(
  folder: string,
  signal?: AbortSignal,
  onWarning?: JobOptions['onWarning'],
): Promise<Network> {
  const card: ModelCard = JSON.parse(await readFile(path.join(folder, 'card.json'), 'utf8'));
  const encoder = await openEncoder(folder, onWarning);
  const { session: decoder, Tensor } = await openSession(path.join(folder, 'decoder.onnx'));
  const { decoder_layers: layers, decoder_attention_heads: heads, d_model: width } = card.config;
  const cacheNames = Array.from({ length: layers }, (_, layer) => [
    `pastKeys${layer}`,
    `pastValues${layer}`,
  ]).flat();

  function startDecoding({ memory, frames: { heard, bias } }: Encoded): DecoderStep {
    // The runtime reads its inputs where they lie, so the cache grows in place.
    const caches = cacheNames.map(() => new Float32Array(MAX_TOKENS * width));
    let length = 0;
    return async (tokens) => {
      // ONNX Runtime blocks the thread while it runs, so yield here to let signals and timers fire.
      await setImmediate();
      signal?.throwIfAborted();
      const past = length;
      const positions = Int32Array.from(tokens, () => length++);
      const mask = new Float32Array(tokens.length * length);
      positions.forEach((position, row) =>
        mask.fill(-Infinity, row * length + position + 1, (row + 1) * length),
      );
      const remembered = caches.map((cache, index) => [
        cacheNames[index],
        new Tensor(cache.subarray(0, past * width), [past, heads, width / heads]),
      ]);
      const outputs = await decoder.run({
        ...memory,
        ...Object.fromEntries(remembered),
        tokens: new Tensor(Int32Array.from(tokens)),
        positions: new Tensor(positions),
        mask: new Tensor(mask, [tokens.length, length]),
        bias: new Tensor(bias),
      });
      const floats = (name: string): Float32Array => outputs[name]!.data as Float32Array;
      rowsOf(floats('fresh'), tokens.length * width).forEach((row, index) =>
        caches[index]!.set(row, past * width),
      );
      return {
        logits: floats('logits'),
        attention: rowsOf(floats('attention'), bias.length).map((row) => row.subarray(0, heard)),
      };
    };
  }

  return {
    card,
    async runEncoder(samples) {
      signal?.throwIfAborted();
      const encoded = await encoder.run(samples);
      return () => startDecoding(encoded);
    },
    close: async () => void (await Promise.all([encoder.close(), decoder.release()])),
  };
}

const rowsOf = (values: Float32Array, width: number): Float32Array[] =>
  Array.from({ length: values.length / width }, (_, row) => values.subarray(row * width, (row + 1) * width));
