import { readFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { loadFaceModels } from './load-face-models.ts';
import { loadNetwork, packageFolder } from './load-network.ts';

afterEach(() => void vi.unstubAllEnvs());

const detector = readFileSync(
  path.join(packageFolder('@mediapipe/face_detection'), 'face_detection_full_range_sparse.tflite'),
);
const waves = (): Float32Array<ArrayBuffer> =>
  Float32Array.from(
    { length: 192 * 192 * 3 },
    (_, index) => (1 + Math.sin(index / 577) * Math.cos((index % 576) / 40 + (index % 3))) / 2,
  );

it("gives the detector's outputs as its makers' runtime does, though the input is reused at once", async () => {
  const network = await loadNetwork(detector);
  const input = waves();
  const running = network(input);
  input.fill(0);
  const samples = (await running).map((values) =>
    [0, 0.37, 0.71, 0.99].map((share) => values[Math.floor(share * values.length)]),
  );
  // From LiteRT 2.5.3.
  const right = [
    [-5.041, -3.259, -12.647, -9.168],
    [-9.846, -9.906, -13.06, -17.786],
  ];
  expect(samples).toEqual(right.map((values) => values.map((value) => expect.closeTo(value, 2))));
});

it('refuses a file that is no model, or is cut short', async () => {
  await expect(loadNetwork(Buffer.from('a page that says 404'))).rejects.toThrow(
    'not a TensorFlow Lite model',
  );
  await expect(loadNetwork(detector.subarray(0, 300_000))).rejects.toThrow();
});

it('names the ways round a runtime that cannot be loaded, and tries again the next time', async () => {
  vi.stubEnv('REELWRIGHT_ONNX_RUNTIME', 'nowhere');
  await expect(loadFaceModels()).rejects.toThrow(/REELWRIGHT_ONNX_RUNTIME[^]*options.crop: "center"/);
  vi.unstubAllEnvs();
  await expect(loadFaceModels()).resolves.toHaveProperty('fitMesh');
});
