import { fork, type ChildProcess } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { JobOptions } from '../../job.ts';
import { mean } from '../../numbers/statistics.ts';
import { countProcesses } from './count-processes.ts';

export type Order = { module: string; name: string; input: unknown };

/** `run` is exported under its own name by the file at the URL `module`. It takes and gives plain data. */
export type Task<Input, Output> = {
  module: string;
  run: (input: Input, hooks: Hooks) => Promise<Output>;
};

/** Opens something once for all the inputs that a process gets, and leaves it open until that process ends. */
export type Keep = <Kept>(key: string, open: () => Promise<Kept>) => Promise<Kept>;

/** `onShare` is told how much of the work is done, from 0 to 1. Only a task in a process of its own has `keep`. */
export type Hooks = Pick<JobOptions, 'signal' | 'onWarning'> & {
  onShare?: (share: number) => void;
  keep?: Keep;
};

type Answer<Output> = { output: Output };
type Note = { share: number } | { warning: string };
type Report<Output> = Answer<Output> | Note;

const here = fileURLToPath(import.meta.url);
const ENTRY = path.join(path.dirname(here), `task-process${path.extname(here)}`);
/**
 * Frames and tensors pass through buffers so fast that V8 would be marking the heap in the background all the time.
 * The heap is small and nobody waits on these processes' timers, so pauses are cheaper: a fifth, for tracking faces.
 */
const GC_FLAGS = ['--no-incremental-marking', '--single-threaded-gc'];

/**
 * Does a task for each input, and gives the outputs in order. A model holds the thread that calls it, and a small one
 * gains little from more threads, so the inputs are shared among processes. What fails in one is done again in this
 * process, which then either succeeds or throws the real error. Work that `isBrief` all stays here, as it does on
 * one core. A model that `isLarge` gets one process with all the threads, since each would hold a copy.
 */
export async function runInProcesses<Input, Output>(
  { module, run }: Task<Input, Output>,
  inputs: Input[],
  {
    signal,
    onShare,
    onWarning,
    isBrief,
    isLarge,
  }: Omit<Hooks, 'keep'> & { isBrief?: boolean; isLarge?: boolean } = {},
): Promise<Output[]> {
  const outputs = new Map<number, Output>();
  const shares = inputs.map(() => 0);
  const advance = (index: number, share: number): void => {
    if (share <= shares[index]!) return;
    shares[index] = share;
    onShare?.(mean(shares));
  };
  const finish = (index: number, output: Output): void => {
    outputs.set(index, output);
    advance(index, 1);
  };
  const { processes, threads } = countProcesses(isLarge ? 1 : inputs.length);
  const staysHere = isBrief || inputs.length === 0 || processes * threads === 1;
  const children = staysHere ? [] : Array.from({ length: processes }, () => start(threads));
  const stop = (): void => children.forEach((child) => child.kill());
  signal?.addEventListener('abort', stop);
  try {
    signal?.throwIfAborted();
    const waiting = inputs.entries();
    await Promise.all(
      children.map(async (child) => {
        for (const [index, input] of waiting) {
          const order = { module, name: run.name, input };
          const answer = await ask<Output>(child, order, (note) =>
            'share' in note ? advance(index, note.share) : onWarning?.(note.warning),
          );
          if (!answer) return;
          finish(index, answer.output);
        }
      }),
    );
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
  }
  for (const [index, input] of inputs.entries()) {
    signal?.throwIfAborted();
    if (!outputs.has(index))
      finish(index, await run(input, { signal, onWarning, onShare: (share) => advance(index, share) }));
  }
  return inputs.map((_, index) => outputs.get(index)!);
}

function start(threads: number): ChildProcess {
  const loader = (): string => pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
  return fork(ENTRY, {
    // The caller's own flags, such as --inspect or --eval, are not for these.
    execArgv: [...GC_FLAGS, ...(ENTRY.endsWith('.ts') ? ['--import', loader()] : [])],
    env: { ...process.env, REELWRIGHT_SPEECH_THREADS: String(threads) },
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  }).on('error', () => {});
}

/** Undefined if the process has ended, or never started. */
function ask<Output>(
  child: ChildProcess,
  order: Order,
  onNote: (note: Note) => void,
): Promise<Answer<Output> | undefined> {
  if (!child.connected) return Promise.resolve(undefined);
  return new Promise((resolve, reject) => {
    const settle = (answer?: Answer<Output>): void => {
      child.off('message', hear).off('disconnect', fail).off('error', fail);
      resolve(answer);
    };
    const hear = (report: Report<Output>): void => {
      if ('output' in report) return settle(report);
      try {
        onNote(report);
      } catch (error) {
        reject(error);
      }
    };
    const fail = (): void => settle();
    child.on('message', hear).on('disconnect', fail).on('error', fail);
    child.send(order);
  });
}
