import { createRequire } from 'node:module';
import path from 'node:path';
import { openSession } from '../../models/onnx/open-session.ts';
import { readTflite } from '../../models/tflite/read-tflite.ts';
import { tfliteToGraph } from '../../models/tflite/tflite-to-graph.ts';

/** Runs a network on one square RGB picture, and gives its outputs in order. */
export type Network = (input: Float32Array<ArrayBuffer>) => Promise<Float32Array[]>;

export const packageFolder = (name: string): string =>
  path.dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));

/** Loads one of MediaPipe's .tflite models into ONNX Runtime, for the life of the process. */
export async function loadNetwork(tflite: Buffer): Promise<Network> {
  const model = readTflite(tflite);
  // A run takes a few milliseconds, and more threads would only spin while ffmpeg decodes the next frame.
  const { session, Tensor } = await openSession(await tfliteToGraph(model).toBytes(), 1);
  return async (input) => {
    // The runtime reads its input a tick later, by when another job may have reused the caller's buffer.
    const outputs = await session.run({ input: new Tensor(input.slice(), model.input.shape) });
    return model.outputs.map((_, index) => outputs[index]!.data as Float32Array);
  };
}
