import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { InputError, ReelwrightError } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import type { Operations } from './create-operations.ts';
import type { Order, Report } from './messages.ts';

export type Pipeline = {
  run: <Name extends keyof Operations>(
    name: Name,
    input: Parameters<Operations[Name]>[0],
    job?: JobOptions,
  ) => ReturnType<Operations[Name]>;
  close: () => Promise<void>;
};

const here = fileURLToPath(import.meta.url);
const ENTRY = path.join(path.dirname(here), `pipeline-process${path.extname(here)}`);
/** A process that has not stopped this long after being told to is stuck. */
const STOP_MS = 20_000;

/**
 * Runs the library in a process of its own, which keeps its browser warm and is started again if it dies. Planning
 * holds the event loop for seconds, which would delay requests and let leases lapse, and may run out of memory.
 * `onOutput` gets each line that the process prints.
 */
export function startPipeline(onOutput: (line: string) => void): Pipeline {
  const listeners = new Map<number, (report: Report) => void>();
  let lastId = 0;
  let current: ChildProcess | undefined = start();

  function start(): ChildProcess {
    // Detached, so that Ctrl-C in a terminal does not reach the ffmpeg of a task that is draining.
    const child = fork(ENTRY, {
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
      // Deleting a job deletes its footage, so no part of a client's clip may stay in the cache.
      env: { ...process.env, REELWRIGHT_KEEP_PARTS: '0' },
      detached: process.platform !== 'win32',
    });
    for (const input of [child.stdout!, child.stderr!]) createInterface({ input }).on('line', onOutput);
    const onEnd = (cause: unknown): void => {
      if (current !== child) return;
      current = undefined;
      const message = `The process that did the work stopped (${cause}).\nIt may have run out of memory.`;
      for (const [id, listener] of listeners)
        listener({ id, type: 'error', message, code: 'process_failed', retryable: true, isBadInput: false });
    };
    return child
      .on('message', (report: Report) => listeners.get(report.id)?.(report))
      .on('error', onEnd)
      .on('exit', (code, signal) => onEnd(signal ?? `status ${code}`));
  }

  async function run(name: keyof Operations, input: unknown, job: JobOptions = {}): Promise<unknown> {
    const { signal, onProgress, onWarning } = job;
    signal?.throwIfAborted();
    const child = (current ??= start());
    const id = ++lastId;
    // A channel that has closed is reported by the exit.
    const order = (message: Order): void => void child.send(message, () => {});
    let killer: NodeJS.Timeout | undefined;
    const abort = (): void => {
      order({ id, type: 'abort' });
      killer = setTimeout(() => child.kill('SIGKILL'), STOP_MS);
    };
    signal?.addEventListener('abort', abort);
    try {
      return await new Promise((resolve, reject) => {
        listeners.set(id, (report) => {
          if (report.type === 'progress') onProgress?.(report.progress);
          else if (report.type === 'warning') onWarning?.(report.message);
          else if (report.type === 'result') resolve(report.result);
          else reject(signal?.aborted ? signal.reason : toError(report));
        });
        order({ id, type: 'run', name, input });
      });
    } finally {
      listeners.delete(id);
      clearTimeout(killer);
      signal?.removeEventListener('abort', abort);
    }
  }

  return {
    run: run as Pipeline['run'],
    async close() {
      const child = current;
      if (!child) return;
      const killer = setTimeout(() => child.kill('SIGKILL'), STOP_MS);
      if (child.connected) child.disconnect();
      await once(child, 'exit');
      clearTimeout(killer);
    },
  };
}

function toError({ message, stack, isBadInput, code, field, retryable }: Report & { type: 'error' }): Error {
  const Kind = isBadInput ? InputError : ReelwrightError;
  return Object.assign(new Kind(message, { code, field, retryable }), stack && { stack });
}
