// The entry point of the process that `startPipeline` forks.
import { constants, getPriority, setPriority } from 'node:os';
import { errorData, InputError } from '../../errors.ts';
import type { JobOptions } from '../../job.ts';
import { createRenderer } from '../../render/create-renderer.ts';
import { createOperations } from './create-operations.ts';
import type { Order, Report } from './messages.ts';

const { PRIORITY_BELOW_NORMAL, PRIORITY_LOW } = constants.priority;
const renderer = createRenderer();
const operations = createOperations(renderer);
const running = new Map<number, { controller: AbortController; done: Promise<void> }>();

// The callback takes the error of a channel that has just closed.
const send = (report: Report): void => void process.send!(report, () => {});

async function run({ id, name, input }: Order & { type: 'run' }, signal: AbortSignal): Promise<void> {
  const job: JobOptions = {
    signal,
    onProgress: (progress) => send({ id, type: 'progress', progress }),
    onWarning: (message) => send({ id, type: 'warning', message }),
  };
  try {
    send({ id, type: 'result', result: await operations[name](input as never, job) });
  } catch (error) {
    const stack = error instanceof Error ? error.stack : undefined;
    send({ id, type: 'error', ...errorData(error), stack, isBadInput: error instanceof InputError });
  }
}

async function stop(): Promise<void> {
  for (const { controller } of running.values()) controller.abort();
  await Promise.all([...running.values()].map(({ done }) => done));
  await renderer.close();
  process.exit();
}

// ffmpeg and the browser inherit this, so the API gets a core the moment it needs one.
setPriority(Math.min(PRIORITY_LOW, getPriority() + PRIORITY_BELOW_NORMAL));
// The parent decides when to stop. It may be draining, and a service manager may signal every process at once.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});

process.on('disconnect', () => void stop());
process.on('message', (order: Order) => {
  if (order.type === 'abort') return running.get(order.id)?.controller.abort();
  const controller = new AbortController();
  running.set(order.id, {
    controller,
    done: run(order, controller.signal).finally(() => running.delete(order.id)),
  });
});
