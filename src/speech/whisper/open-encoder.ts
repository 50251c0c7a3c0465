import path from 'node:path';
import type { InferenceSession } from 'onnxruntime-common';
import type { JobOptions } from '../../job.ts';
import { openFastest, type Runner } from '../../models/onnx/open-fastest.ts';
import { openSession, type Accelerator } from '../../models/onnx/open-session.ts';
import { SAMPLE_RATE } from '../sound/read-sound.ts';
import { SAMPLES_SHAPE } from './build-encoder.ts';
import { chooseFrames, type Frames } from './choose-frames.ts';

/** The keys and values that the decoder attends to, and the frames that they are of. */
export type Encoded = { memory: InferenceSession.ReturnType; frames: Frames };
export type Encoder = Runner<Float32Array, Encoded>;

/** Loads a converted model's encoder, which takes the samples of one window. */
export function openEncoder(folder: string, onWarning: JobOptions['onWarning']): Promise<Encoder> {
  return openFastest(
    {
      key: folder,
      open: (accelerator) => openOn(folder, accelerator),
      sample: sweeps,
      probe: ({ memory }) => memory.values0!.data as Float32Array,
    },
    onWarning,
  );
}

async function openOn(folder: string, accelerator?: Accelerator): Promise<Encoder> {
  const graph = path.join(folder, accelerator ? 'float-encoder.onnx' : 'encoder.onnx');
  const { session, Tensor } = await openSession(graph, undefined, accelerator);
  return {
    async run(samples) {
      const padded = new Float32Array(SAMPLES_SHAPE[2]!);
      padded.set(samples.subarray(0, padded.length));
      const frames = chooseFrames((samples.length * 1000) / SAMPLE_RATE, accelerator ? 1 : undefined);
      const memory = await session.run({
        samples: new Tensor(padded, SAMPLES_SHAPE),
        places: new Tensor(frames.places),
        bias: new Tensor(frames.bias),
      });
      return { memory, frames };
    },
    close: () => session.release(),
  };
}

/** A whole window of a tone that rises to 4 kHz each second. */
const sweeps = (): Float32Array =>
  new Float32Array(SAMPLES_SHAPE[2]!).map(
    (_, index) => Math.sin((Math.PI * 4000 * (index % SAMPLE_RATE) ** 2) / SAMPLE_RATE ** 2) / 4,
  );
