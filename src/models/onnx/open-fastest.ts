import { readFile, stat } from 'node:fs/promises';
import { messageOf } from '../../errors.ts';
import { cacheDir } from '../../files/cache-dir.ts';
import { fingerprint } from '../../files/fingerprint.ts';
import { writeWhole } from '../../files/write-whole.ts';
import type { JobOptions } from '../../job.ts';
import { chooseAccelerator, type Choice } from './choose-accelerator.ts';
import { loadRuntime, type Accelerator } from './open-session.ts';

export type Runner<Input, Output> = { run: (input: Input) => Promise<Output>; close: () => Promise<void> };

export type Candidate<Input, Output> = {
  /** Identifies the model in the cache. */
  key: string;
  /** Loads the model on an accelerator, or on the CPU. */
  open: (accelerator?: Accelerator) => Promise<Runner<Input, Output>>;
  /** An input to try both on. */
  sample: () => Input;
  /** Numbers from an output that depend on all of the model. */
  probe: (output: Output) => Float32Array;
};

type Verdict = 'faster' | 'slower' | 'failed' | 'unfinished';

/** Between 8 bits and floats, Whisper's encoders differ by about 0.05 of the output's size. */
const MAX_DIFFERENCE = 0.2;
/** An accelerator also takes longer to load a model, so it has to win clearly. */
const MAX_TIME_RATIO = 0.8;
/** Until then, an unfinished trial may still be going on in another process. */
const RETRY_AFTER_MS = 10 * 60_000;

/** Loads a model on an accelerator that has proved right and faster on this machine, and on the CPU otherwise. */
export async function openFastest<Input, Output>(
  candidate: Candidate<Input, Output>,
  onWarning: JobOptions['onWarning'],
): Promise<Runner<Input, Output>> {
  const choice = await chooseAccelerator(onWarning);
  if (!choice) return candidate.open();
  const warn = (error: unknown): void =>
    onWarning?.(
      `The accelerator ${choice.accelerator} failed (${messageOf(error).split('\n')[0]}), so the CPU is used.\nSet REELWRIGHT_ACCELERATOR to "none" to stop trying it.`,
    );
  // One that nobody asked for is often just a build's support for hardware that is not there.
  let accelerated = await openIfProved(candidate, choice).catch(
    (error: unknown) => void (choice.isNamed && warn(error)),
  );
  if (!accelerated) return candidate.open();

  let onCpu: Promise<Runner<Input, Output>> | undefined;
  return {
    async run(input) {
      try {
        const output = await accelerated?.run(input);
        // Half precision can overflow on one input and not on another.
        if (output && !candidate.probe(output).every(Number.isFinite))
          throw new Error('its results are not numbers');
        if (output) return output;
      } catch (error) {
        warn(error);
        const failed = accelerated;
        accelerated = undefined;
        await failed?.close().catch(() => {});
      }
      return (await (onCpu ??= candidate.open())).run(input);
    },
    close: async () => (accelerated ?? (await onCpu))?.close(),
  };
}

/** The trial is made once. One that was named is tried again after a failure, and is used even if it is slower. */
async function openIfProved<Input, Output>(
  candidate: Candidate<Input, Output>,
  { accelerator, isNamed }: Choice,
): Promise<Runner<Input, Output> | undefined> {
  const key = fingerprint(candidate.key, accelerator, (await loadRuntime()).env.versions);
  const file = cacheDir('tools', `${key}.txt`);
  const remember = (verdict: Verdict): Promise<void> => writeWhole(file, verdict).catch(() => {});
  const isUsed = (verdict: string): boolean => verdict === 'faster' || (isNamed && verdict === 'slower');
  const known = await readFile(file, 'utf8').catch(() => undefined);
  if (known && isUsed(known)) return candidate.open(accelerator);
  const isDue = known === 'unfinished' && Date.now() - (await stat(file)).mtimeMs > RETRY_AFTER_MS;
  if (known && !isNamed && !isDue) return undefined;

  // Written first, since a driver may take the process down. That looks just like Ctrl-C, so it gets one more trial.
  await remember(known ? 'failed' : 'unfinished');
  let runner: Runner<Input, Output> | undefined;
  let verdict: Verdict = 'failed';
  try {
    runner = await candidate.open(accelerator);
    verdict = await race(candidate, runner);
    return isUsed(verdict) ? runner : undefined;
  } finally {
    await remember(verdict);
    if (!isUsed(verdict)) await runner?.close();
  }
}

async function race<Input, Output>(
  { open, sample, probe }: Candidate<Input, Output>,
  accelerated: Runner<Input, Output>,
): Promise<Verdict> {
  const input = sample();
  async function time({ run }: Runner<Input, Output>): Promise<{ values: Float32Array; ms: number }> {
    const began = performance.now();
    const output = await run(input);
    return { ms: performance.now() - began, values: probe(output) };
  }
  // The first run compiles kernels.
  await accelerated.run(input);
  const ours = await time(accelerated);
  const cpu = await open();
  const reference = await time(cpu).finally(cpu.close);
  const difference = ours.values.reduce(
    (sum, value, index) => sum + (value - reference.values[index]!) ** 2,
    0,
  );
  const size = reference.values.reduce((sum, value) => sum + value ** 2, 0);
  if (!(Math.sqrt(difference / size) < MAX_DIFFERENCE)) throw new Error("its results differ from the CPU's");
  return ours.ms < reference.ms * MAX_TIME_RATIO ? 'faster' : 'slower';
}
