// The process that `runInProcesses` starts. It does one order at a time.
import type { Keep, Order, Task } from './run-in-processes.ts';

const kept = new Map<string, Promise<unknown>>();

const keep: Keep = <Kept>(key: string, open: () => Promise<Kept>) => {
  if (!kept.has(key)) kept.set(key, open());
  return kept.get(key) as Promise<Kept>;
};

async function obey({ module, name, input }: Order): Promise<void> {
  const run: Task<unknown, unknown>['run'] = (await import(module))[name];
  const onShare = (share: number): void => void process.send!({ share });
  const onWarning = (warning: string): void => void process.send!({ warning });
  process.send!({ output: await run(input, { keep, onShare, onWarning }) });
}

process.on('message', (order: Order) => void obey(order).catch(() => process.exit(1)));
process.on('disconnect', () => process.exit());
