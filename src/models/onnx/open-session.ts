import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type * as Onnx from 'onnxruntime-common';
import { messageOf, SetupError } from '../../errors.ts';
import { allowedCores } from '../allowed-cores.ts';
import { loadOptional } from '../load-optional.ts';

export type Session = { session: Onnx.InferenceSession; Tensor: Onnx.TensorConstructor };
export type Runtime = typeof Onnx & { listSupportedBackends?: () => { name: string }[] };

/** ONNX Runtime's names for CUDA, DirectML and Core ML. */
export const ACCELERATORS = ['cuda', 'dml', 'coreml'] as const;
export type Accelerator = (typeof ACCELERATORS)[number];

/** More threads than this wait on memory instead of working. */
const MAX_THREADS = 8;

/** The build of ONNX Runtime that `REELWRIGHT_ONNX_RUNTIME` names, or else the one that is installed with Reelwright. */
export async function loadRuntime(): Promise<Runtime> {
  const chosen = process.env.REELWRIGHT_ONNX_RUNTIME?.trim();
  if (!chosen)
    return loadOptional(
      'onnxruntime-node',
      () => createRequire(import.meta.url)('onnxruntime-node') as Runtime,
    );
  try {
    const runtime = createRequire(path.join(process.cwd(), path.sep))(
      existsSync(chosen) ? path.resolve(chosen) : chosen,
    ) as Runtime;
    if (!runtime.InferenceSession) throw new Error('it is another package.');
    return runtime;
  } catch (cause) {
    throw new SetupError(
      `REELWRIGHT_ONNX_RUNTIME is "${chosen}", which cannot be loaded: ${messageOf(cause).split('\n')[0]}\n` +
        'Set it to the folder of an installed onnxruntime-node package, or unset it.',
      { cause },
    );
  }
}

/** Loads a model into ONNX Runtime, on the CPU unless an accelerator is named. The caller releases the session. */
export async function openSession(
  model: string | Uint8Array,
  threads = MAX_THREADS,
  accelerator?: Accelerator,
): Promise<Session> {
  const runtime = await loadRuntime();
  const session = await runtime.InferenceSession.create(model as string, {
    intraOpNumThreads: Math.min(threads, allowedCores()),
    logSeverityLevel: 4,
    // DirectML does not work with memory patterns.
    ...(accelerator && { executionProviders: [accelerator, 'cpu'], enableMemPattern: false }),
  });
  return { session, Tensor: runtime.Tensor };
}
