import { writeFileSync } from 'node:fs';
import type { InferenceSession } from 'onnxruntime-common';
import { afterEach, beforeAll, beforeEach, expect, it, vi } from 'vitest';
import { loadRuntime, type Runtime } from '../../models/onnx/open-session.ts';
import { scratch } from '../../testing/scratch.ts';
import { toyCheckpoint } from '../../testing/toy-checkpoint.ts';
import { ENCODER_FRAMES } from './choose-frames.ts';
import { convertModel } from './convert-model.ts';
import { openEncoder } from './open-encoder.ts';

const at = scratch();

/** How the stand-in for a GPU behaves. It is the real runtime on the CPU, where a run takes 100 ms of a fake clock. */
let gpu: {
  ms: number;
  loads: number;
  refuses?: boolean;
  hangs?: boolean;
  spoil?: (values: Float32Array) => void;
};
let warnings: string[];

beforeAll(async () => {
  await convertModel(toyCheckpoint(), at('toy'), {});
  const real = await loadRuntime();
  async function create(file: string, { executionProviders, ...options }: InferenceSession.SessionOptions) {
    const isGpu = executionProviders?.[0] === 'cuda';
    if (isGpu) gpu.loads++;
    if (isGpu && gpu.hangs) await new Promise(() => {});
    if (isGpu && gpu.refuses) throw new Error('no driver');
    const session = await real.InferenceSession.create(file, options);
    async function run(feeds: InferenceSession.FeedsType): Promise<InferenceSession.ReturnType> {
      const outputs = await session.run(feeds);
      vi.advanceTimersByTime(isGpu ? gpu.ms : 100);
      if (isGpu) gpu.spoil?.(outputs.values0!.data as Float32Array);
      return outputs;
    }
    return { run, release: () => session.release() };
  }
  const listSupportedBackends: Runtime['listSupportedBackends'] = () => [{ name: 'cpu' }, { name: 'cuda' }];
  vi.stubGlobal('gpuBuild', { ...real, InferenceSession: { create }, listSupportedBackends });
  writeFileSync(at('gpu-build.cjs'), 'module.exports = globalThis.gpuBuild;');
});

beforeEach(({ task }) => {
  [gpu, warnings] = [{ ms: 10, loads: 0 }, []];
  vi.useFakeTimers({ toFake: ['performance'] });
  vi.stubEnv('REELWRIGHT_CACHE', at(task.id));
  vi.stubEnv('REELWRIGHT_ONNX_RUNTIME', at('gpu-build.cjs'));
  vi.stubEnv('REELWRIGHT_ACCELERATOR', '');
});
afterEach(() => void vi.useRealTimers());

/** Encodes a second of sound. Only an accelerator takes all the frames of the padding. */
async function ranOn(onceOpen?: () => void): Promise<'gpu' | 'cpu'> {
  const encoder = await openEncoder(at('toy'), (warning) => warnings.push(warning));
  onceOpen?.();
  const { frames, memory } = await encoder.run(new Float32Array(16_000)).finally(encoder.close);
  expect((memory.values0!.data as Float32Array).every(Number.isFinite)).toBe(true);
  return frames.places.length === ENCODER_FRAMES ? 'gpu' : 'cpu';
}

it('uses an accelerator that is right and faster, unless that is forbidden', async () => {
  expect(await ranOn()).toBe('gpu');
  vi.stubEnv('REELWRIGHT_ACCELERATOR', 'None');
  expect(await ranOn()).toBe('cpu');
  expect([gpu.loads, warnings]).toEqual([1, []]);
});

it('tries a slow one once, and after that uses it only by name', async () => {
  gpu.ms = 95;
  expect([await ranOn(), await ranOn(), gpu.loads]).toEqual(['cpu', 'cpu', 1]);
  vi.stubEnv('REELWRIGHT_ACCELERATOR', 'cuda');
  expect(await ranOn()).toBe('gpu');
});

it.each([
  ['no driver', { refuses: true }],
  ['differ', { spoil: (values: Float32Array) => void values.reverse() }],
])('falls back from one that fails its trial, and says why if it was named: %s', async (cause, fault) => {
  Object.assign(gpu, fault);
  expect([await ranOn(), await ranOn(), gpu.loads, warnings]).toEqual(['cpu', 'cpu', 1, []]);
  vi.stubEnv('REELWRIGHT_ACCELERATOR', 'cuda');
  expect([await ranOn(), warnings]).toEqual(['cpu', [expect.stringContaining(cause)]]);
});

it.each([
  ['not numbers', (values: Float32Array) => void values.fill(NaN)],
  ['out of memory', () => expect.fail('out of memory')],
])('encodes a window again on the CPU if the accelerator fails on it: %s', async (cause, spoil) => {
  expect(await ranOn(() => (gpu.spoil = spoil))).toBe('cpu');
  expect(warnings).toEqual([expect.stringContaining(cause)]);
});

it.each([
  [1, 'gpu'],
  [2, 'cpu'],
])('after %i trials that never ended, runs on the %s', async (count, device) => {
  vi.useRealTimers();
  vi.useFakeTimers({ toFake: ['performance', 'Date'] });
  gpu.hangs = true;
  for (let trial = 1; trial <= count; trial++) {
    void ranOn();
    await vi.waitUntil(() => gpu.loads === trial, 10_000);
    vi.advanceTimersByTime(60 * 60_000);
  }
  gpu.hangs = false;
  expect(await ranOn()).toBe(device);
});

it('explains a setting that cannot be followed', async () => {
  vi.stubEnv('REELWRIGHT_ACCELERATOR', 'dml');
  expect([await ranOn(), warnings]).toEqual(['cpu', [expect.stringContaining('has no dml')]]);
  vi.stubEnv('REELWRIGHT_ACCELERATOR', 'metal');
  await expect(ranOn()).rejects.toThrow('auto, none, cuda, dml, coreml');
  vi.stubEnv('REELWRIGHT_ACCELERATOR', '');
  for (const runtime of [at('nowhere'), 'zod']) {
    vi.stubEnv('REELWRIGHT_ONNX_RUNTIME', runtime);
    await expect(ranOn()).rejects.toThrow(/REELWRIGHT_ONNX_RUNTIME is .* cannot be loaded/);
  }
});
