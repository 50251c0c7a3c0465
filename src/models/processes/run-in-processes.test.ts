import { beforeEach, expect, it, vi } from 'vitest';
import { DOUBLE } from '../../testing/process-task.ts';
import { runInProcesses } from './run-in-processes.ts';

beforeEach(() => void vi.stubEnv('REELWRIGHT_SPEECH_THREADS', '2'));

it('shares inputs among other processes, and keeps their order', async () => {
  const shares: number[] = [];
  const inputs = [1, 2, 3].map((value) => ({ value }));
  const outputs = await runInProcesses(DOUBLE, inputs, { onShare: (share) => shares.push(share) });
  expect(outputs.map(({ doubled }) => doubled)).toEqual([2, 4, 6].map((value) => Float32Array.of(value)));
  const pids = new Set(outputs.map(({ pid }) => pid));
  expect(pids.size).toBe(2);
  expect(pids).not.toContain(process.pid);
  expect(shares).toEqual([1, 2, 3, 4, 5, 6].map((sixths) => sixths / 6));
});

it('gives a large model one process with every core, which keeps what it opens and passes warnings on', async () => {
  const onWarning = vi.fn();
  const outputs = await runInProcesses(DOUBLE, [{ value: 5 }, { value: 0 }], { isLarge: true, onWarning });
  const same = { pid: outputs[0].pid, first: 5, cores: 2 };
  expect(outputs).toMatchObject([same, same]);
  expect(same.pid).not.toBe(process.pid);
  expect(onWarning.mock.calls).toEqual([['nothing to double']]);
});

it('starts no process for brief work, or on one core', async () => {
  expect(await runInProcesses(DOUBLE, [{ value: 1 }], { isBrief: true })).toMatchObject([
    { pid: process.pid },
  ]);
  vi.stubEnv('REELWRIGHT_SPEECH_THREADS', '1');
  expect(await runInProcesses(DOUBLE, [{ value: 1 }])).toMatchObject([{ pid: process.pid }]);
});

it('does the work of a process that dies, and throws the error of a task that fails', async () => {
  const inputs = [1, 2, 3].map((value) => ({ value, diesOutside: process.pid }));
  expect((await runInProcesses(DOUBLE, inputs)).map(({ doubled }) => doubled[0])).toEqual([2, 4, 6]);
  await expect(runInProcesses(DOUBLE, [{ value: 1 }, { value: -1 }])).rejects.toThrow(RangeError);
});

it("rejects with the error of the caller's own listener", async () => {
  const onShare = () => expect.unreachable('no more');
  await expect(runInProcesses(DOUBLE, [{ value: 1, waits: true }], { onShare })).rejects.toThrow('no more');
});

it('ends processes that are at work when it is stopped', async () => {
  const stopping = new AbortController();
  const inputs = [1, 2].map((value) => ({ value, waits: true }));
  const hooks = { signal: stopping.signal, onShare: () => stopping.abort(new Error('stopped')) };
  await expect(runInProcesses(DOUBLE, inputs, hooks)).rejects.toThrow('stopped');
});
