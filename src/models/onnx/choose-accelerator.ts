import { InputError } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import { ACCELERATORS, loadRuntime, type Accelerator } from './open-session.ts';

/** `isNamed` says that the user asked for this one. */
export type Choice = { accelerator: Accelerator; isNamed: boolean };

/** The accelerator to try: the one in `REELWRIGHT_ACCELERATOR`, or else the first that the runtime was built with. */
export async function chooseAccelerator(onWarning: JobOptions['onWarning']): Promise<Choice | undefined> {
  const setting = process.env.REELWRIGHT_ACCELERATOR?.trim().toLowerCase() || 'auto';
  if (setting === 'none') return undefined;
  const named = ACCELERATORS.find((name) => name === setting);
  if (!named && setting !== 'auto') {
    throw new InputError(
      `REELWRIGHT_ACCELERATOR is "${process.env.REELWRIGHT_ACCELERATOR}".\nSet it to one of auto, none, ${ACCELERATORS.join(', ')}.`,
    );
  }
  const built = (await loadRuntime()).listSupportedBackends?.() ?? [];
  const accelerator = (named ? [named] : ACCELERATORS).find((wanted) =>
    built.some(({ name }) => name === wanted),
  );
  if (named && !accelerator) {
    onWarning?.(
      `This build of ONNX Runtime has no ${named}, so the CPU is used.\nSet REELWRIGHT_ONNX_RUNTIME to the folder of an onnxruntime-node that has it.`,
    );
  }
  return accelerator && { accelerator, isNamed: named !== undefined };
}
