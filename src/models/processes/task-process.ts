// The process that `runInProcesses` starts. It does one order at a time.
import type { Order, Task } from './run-in-processes.ts';

async function obey({ module, name, input }: Order): Promise<void> {
  const run: Task<unknown, unknown>['run'] = (await import(module))[name];
  process.send!({ output: await run(input, { onShare: (share) => process.send!({ share }) }) });
}

process.on('message', (order: Order) => void obey(order).catch(() => process.exit(1)));
process.on('disconnect', () => process.exit());
