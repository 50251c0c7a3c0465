import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { InferenceSession } from 'onnxruntime-common';
import { openSession } from '../../models/onnx/open-session.ts';
import { SAMPLE_RATE } from '../sound/read-sound.ts';
import type { ModelCard } from './read-checkpoint.ts';

/** Whisper's input window is 30 s, which the encoder turns into 1,500 frames. */
export const WINDOW_MS = 30_000;
export const ENCODER_FRAMES = 1500;

export type Prediction = {
  logits: Float32Array;
  /** For each alignment head, its cross-attention to each encoder frame. */
  attention: Float32Array;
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
export async function openNetwork(folder: string, signal?: AbortSignal): Promise<Network> {
  const card: ModelCard = JSON.parse(await readFile(path.join(folder, 'card.json'), 'utf8'));
  const { session: encoder, Tensor } = await openSession(path.join(folder, 'encoder.onnx'));
  const { session: decoder } = await openSession(path.join(folder, 'decoder.onnx'));
  const { decoder_layers: layers, decoder_attention_heads: heads, d_model: width } = card.config;

  function startDecoding(encoded: InferenceSession.ReturnType): DecoderStep {
    const feeds = { ...encoded };
    for (let layer = 0; layer < layers; layer++) {
      feeds[`pastKeys${layer}`] = new Tensor(new Float32Array(), [heads, width / heads, 0]);
      feeds[`pastValues${layer}`] = new Tensor(new Float32Array(), [heads, 0, width / heads]);
    }
    let length = 0;
    return async (tokens) => {
      // ONNX Runtime blocks the thread while it runs, so yield here to let signals and timers fire.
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
    async runEncoder(samples) {
      signal?.throwIfAborted();
      const padded = new Float32Array((WINDOW_MS * SAMPLE_RATE) / 1000);
      padded.set(samples.subarray(0, padded.length));
      const encoded = await encoder.run({ samples: new Tensor(padded, [1, 1, padded.length]) });
      return () => startDecoding(encoded);
    },
    close: async () => void (await Promise.all([encoder.release(), decoder.release()])),
  };
}
