import { mkdirSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { openSession } from '../../models/onnx/open-session.ts';
import { isolateModelCaches } from '../../testing/isolate-model-caches.ts';
import { scratch } from '../../testing/scratch.ts';
import { toyCheckpoint } from '../../testing/toy-checkpoint.ts';
import { SAMPLES_SHAPE } from './build-encoder.ts';
import { chooseFrames, ENCODER_FRAMES } from './choose-frames.ts';
import { convertModel } from './convert-model.ts';
import { isObtained, obtainModel, resolveModel } from './obtain-model.ts';
import { openNetwork } from './open-network.ts';
import { quantize } from '../../models/onnx/quantize.ts';

const at = scratch();
isolateModelCaches(at);

const chirp = (length: number): Float32Array =>
  Float32Array.from({ length }, (_, index) => Math.sin(index ** 2 / 1e6));
const relativeError = (ours: Float32Array, right: Float32Array): number =>
  Math.sqrt(
    ours.reduce((sum, value, index) => sum + (value - right[index]!) ** 2, 0) /
      right.reduce((sum, value) => sum + value ** 2, 0),
  );

/** The stored files are what version 0.1.0 made of the toy, with the spectrogram's constants zeroed to save room. */
function cacheFirstFormat(name: string): string {
  const stored = readFileSync(path.join(import.meta.dirname, '../../testing/first-format-whisper.json.br'));
  const folder = at('cache/models', `${name}.1`);
  mkdirSync(folder, { recursive: true });
  for (const [file, bytes] of Object.entries<string>(JSON.parse(brotliDecompressSync(stored).toString())))
    writeFileSync(path.join(folder, file), bytes, 'latin1');
  return folder;
}

it('converts a model that version 0.1.0 cached to the same files as its download, and leaves it there', async () => {
  vi.stubEnv('HF_HUB_OFFLINE', '1');
  const earlier = cacheFirstFormat('ana--toy');
  const source = await resolveModel('ana/toy');
  expect(isObtained(source)).toBe(true);
  await obtainModel(source, {});
  await convertModel(toyCheckpoint(), at('fresh'), {});
  for (const name of readdirSync(at('fresh')))
    expect(readFileSync(path.join(source.folder, name)).equals(readFileSync(at('fresh', name))), name).toBe(
      true,
    );
  expect(readdirSync(earlier)).toHaveLength(3);
});

it('asks for the download if that model is cut short', async () => {
  vi.stubEnv('HF_HUB_OFFLINE', '1');
  truncateSync(path.join(cacheFirstFormat('ana--cut'), 'decoder.onnx'), 20_000);
  await expect(obtainModel(await resolveModel('ana/cut'), {})).rejects.toThrow('cannot be downloaded');
});

it('encodes alike in 8 bits and in floats', async () => {
  await convertModel(toyCheckpoint(), at('both'), {});
  const { places, bias } = chooseFrames(30_000);
  const encode = async (graph: string): Promise<Float32Array> => {
    const { session, Tensor } = await openSession(at('both', graph));
    const samples = new Tensor(chirp(SAMPLES_SHAPE[2]!), SAMPLES_SHAPE);
    const { keys1 } = await session.run({ samples, places: new Tensor(places), bias: new Tensor(bias) });
    await session.release();
    return keys1!.data as Float32Array;
  };
  expect(relativeError(await encode('encoder.onnx'), await encode('float-encoder.onnx'))).toBeLessThan(0.02);
});

it('predicts the same from a prompt as from its tokens one by one', async () => {
  await convertModel(toyCheckpoint(), at('steps'), {});
  const { runEncoder, close } = await openNetwork(at('steps'));
  const start = await runEncoder(chirp(32_000));
  const [together, other] = [await start()([3, 1, 4, 1, 5]), await start()([9, 2, 6, 8, 5])];
  const step = start();
  for (const tokens of [[3], [1, 4], [1]]) await step(tokens);
  const apart = await step([5]);
  await close();
  expect(apart.attention.map(({ length }) => length)).toEqual([100]);
  expect(relativeError(apart.logits, together.logits)).toBeLessThan(
    relativeError(other.logits, together.logits) / 5,
  );
});

it('keeps every frame of sound, and weights the rest to stand for the whole window', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 31_000 }), (durationMs) => {
      const { heard, places, bias } = chooseFrames(durationMs);
      expect(Math.abs(heard * 20 - Math.min(30_000, durationMs))).toBeLessThanOrEqual(20);
      expect(
        places.every((place, index) => (index < heard ? place === index : place > places[index - 1]!)),
      ).toBe(true);
      expect(places.at(-1)).toBe(ENCODER_FRAMES - 1);
      expect(bias.reduce((sum, value) => sum + Math.exp(value), 0)).toBeCloseTo(ENCODER_FRAMES);
    }),
    { seed: 1 },
  );
  expect(chooseFrames(3000).places.length).toBeLessThan(ENCODER_FRAMES / 4);
});

it('quantizes to steps whose pairs of products fit in 16 bits', () => {
  const matrices = fc.float32Array({ minLength: 12, maxLength: 12, min: -100, max: 100, noNaN: true });
  fc.assert(
    fc.property(matrices, (matrix) => {
      const values = matrix.map((value) => (Math.abs(value) < 1e-30 ? 0 : value));
      const { steps, scales } = quantize(values, 3);
      values.forEach((value, index) => {
        const row = Math.floor(index / 4);
        const step = steps[(index % 4) * 3 + row]!;
        expect(2 * 255 * Math.abs(step)).toBeLessThan(2 ** 15);
        expect(Math.abs(step * scales[row]! - value)).toBeLessThanOrEqual(scales[row]! * 0.501);
      });
    }),
    { seed: 1 },
  );
});
