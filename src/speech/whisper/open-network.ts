import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { InferenceSession } from 'onnxruntime-common';
import { openSession } from '../../models/onnx/open-session.ts';
import { SAMPLE_RATE } from '../sound/read-sound.ts';
import type { ModelCard } from './read-checkpoint.ts';

/** Whisper always hears this much, and tells it apart in this many moments. */
export const WINDOW_MS = 30_000;
export const MOMENTS = 1500;

export type Prediction = {
  logits: Float32Array;
  /** For each alignment head, its attention to each moment. */
  attention: Float32Array;
};
/** Adds tokens to a text, and predicts the next. */
export type Writer = (tokens: number[]) => Promise<Prediction>;

export type Network = {
  card: ModelCard;
  /** Listens to a window of sound. Each call of the result starts a new text about it. */
  listen: (samples: Float32Array) => Promise<() => Writer>;
  close: () => Promise<void>;
};

/** Loads a converted model. */
export async function openNetwork(folder: string, signal?: AbortSignal): Promise<Network> {
  const card: ModelCard = JSON.parse(await readFile(path.join(folder, 'card.json'), 'utf8'));
  const { session: encoder, Tensor } = await openSession(path.join(folder, 'encoder.onnx'));
  const { session: decoder } = await openSession(path.join(folder, 'decoder.onnx'));
  const { decoder_layers: layers, decoder_attention_heads: heads, d_model: width } = card.config;

  function startText(heard: InferenceSession.ReturnType): Writer {
    const feeds = { ...heard };
    for (let layer = 0; layer < layers; layer++) {
      feeds[`pastKeys${layer}`] = new Tensor(new Float32Array(), [heads, width / heads, 0]);
      feeds[`pastValues${layer}`] = new Tensor(new Float32Array(), [heads, 0, width / heads]);
    }
    let length = 0;
    return async (tokens) => {
      // The runtime holds the thread while it works, so signals and timers get their turn here.
      await setImmediate();
      signal?.throwIfAborted();
      const positions = Int32Array.from(tokens, () => length++);
      const mask = new Float32Array(tokens.length * length);
      positions.forEach((position, row) =>
        mask.fill(-Infinity, row * length + position + 1, (row + 1) * length),
      );
      const outputs = await decoder.run({
        ...feeds,
        tokens: new Tensor(Int32Array.from(tokens)),
        positions: new Tensor(positions),
        mask: new Tensor(mask, [tokens.length, length]),
      });
      for (const [name, tensor] of Object.entries(outputs))
        if (name.startsWith('next')) feeds[name.replace('next', 'past')] = tensor;
      return {
        logits: outputs.logits!.data as Float32Array,
        attention: outputs.attention!.data as Float32Array,
      };
    };
  }

  return {
    card,
    async listen(samples) {
      signal?.throwIfAborted();
      const padded = new Float32Array((WINDOW_MS * SAMPLE_RATE) / 1000);
      padded.set(samples.subarray(0, padded.length));
      const heard = await encoder.run({ samples: new Tensor(padded, [1, 1, padded.length]) });
      return () => startText(heard);
    },
    close: async () => void (await Promise.all([encoder.release(), decoder.release()])),
  };
}
