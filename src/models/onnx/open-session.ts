import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import type * as Onnx from 'onnxruntime-common';
import { loadOptional } from '../load-optional.ts';

export type Session = { session: Onnx.InferenceSession; Tensor: Onnx.TensorConstructor };

/** More threads than this wait on memory instead of working. */
const MAX_THREADS = 8;

/** Its threads spin while they wait for each other, so on a busy machine fewer are faster. */
const allowedThreads = (): number =>
  Math.max(1, Number.parseInt(process.env.REELWRIGHT_SPEECH_THREADS ?? '') || availableParallelism());

export const loadRuntime = (): Promise<typeof Onnx> =>
  loadOptional('onnxruntime-node', () => createRequire(import.meta.url)('onnxruntime-node') as typeof Onnx);

/** Loads a model into ONNX Runtime. The caller releases the session. */
export async function openSession(model: string | Uint8Array, threads = MAX_THREADS): Promise<Session> {
  const runtime = await loadRuntime();
  const session = await runtime.InferenceSession.create(model as string, {
    intraOpNumThreads: Math.min(threads, allowedThreads()),
    logSeverityLevel: 4,
  });
  return { session, Tensor: runtime.Tensor };
}
