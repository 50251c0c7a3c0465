import { allowedCores } from '../models/allowed-cores.ts';
import type { Hooks, Task } from '../models/processes/run-in-processes.ts';

type Input = { value: number; diesOutside?: number; waits?: boolean };

export async function double({ value, diesOutside, waits }: Input, { onShare, onWarning, keep }: Hooks) {
  if (diesOutside !== undefined && diesOutside !== process.pid) process.kill(process.pid, 'SIGKILL');
  if (value < 0) throw new RangeError('below zero');
  onShare?.(0.5);
  if (waits) await new Promise(() => {});
  if (value === 0) onWarning?.('nothing to double');
  const first = await keep?.('first', async () => value);
  return { doubled: Float32Array.of(2 * value), pid: process.pid, first, cores: allowedCores() };
}

/** A task for the tests of `runInProcesses`, which tells where it ran. */
export const DOUBLE: Task<Input, Awaited<ReturnType<typeof double>>> = {
  module: import.meta.url,
  run: double,
};
