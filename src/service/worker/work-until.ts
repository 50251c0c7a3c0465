import { once, setMaxListeners } from 'node:events';
import { withWorkFolder } from '../../files/with-work-folder.ts';
import type { Backend } from '../open-backend.ts';
import { startPipeline } from '../pipeline/start-pipeline.ts';
import type { WorkerSettings } from '../settings.ts';
import { openStorage } from '../storage/open-storage.ts';
import type { Storage } from '../storage/storage.ts';
import { createSourceCache } from './create-source-cache.ts';
import { runTask } from './run-task.ts';
import type { WorkerState } from './task-context.ts';

/** `stop` begins the drain. `stopNow` cuts it short. */
export type Stopping = { stop: AbortSignal; stopNow?: AbortSignal };

type Options = Stopping &
  Pick<WorkerSettings, 'concurrency' | 'drain' | 'allowHost' | 'styles'> & { storageLocation?: string };

export const whenAborted = async (signal: AbortSignal): Promise<unknown> =>
  signal.aborted || once(signal, 'abort');

/** Takes tasks until told to stop. Those in hand are then finished, or given back once the drain's time is up. */
export function workUntil(backend: Backend, options: Options): Promise<void> {
  const { stop, stopNow, concurrency, drain, allowHost, storageLocation } = options;
  return withWorkFolder(async (folder) => {
    const interrupt = new AbortController();
    setMaxListeners(0, interrupt.signal);
    const storages = new Map<string, Storage>();
    const worker: WorkerState = {
      ...{ backend, storageLocation, allowHosts: allowHost, interrupt: interrupt.signal },
      stylesFolder: options.styles,
      pipeline: startPipeline((line) => backend.log.warn({ line }, 'pipeline output')),
      sources: createSourceCache(folder),
      async storageOf({ terms }) {
        const location = storageLocation ?? terms.storage;
        if (!storages.has(location)) storages.set(location, await openStorage(location));
        return storages.get(location)!;
      },
    };
    const consumer = backend.queue.consume('work', concurrency, (ticket) => runTask(worker, ticket));
    backend.log.info({ concurrency }, 'worker ready');

    await whenAborted(stop);
    backend.log.info({ seconds: drain }, 'draining');
    const deadline = setTimeout(() => interrupt.abort(), drain * 1000);
    if (stopNow) void whenAborted(stopNow).then(() => interrupt.abort());
    await consumer.close();
    clearTimeout(deadline);
    await worker.pipeline.close();
  });
}
