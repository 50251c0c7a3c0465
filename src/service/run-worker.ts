import { findBrowser } from '../media/tools/find-browser.ts';
import { findFfmpeg } from '../media/tools/find-ffmpeg.ts';
import { createApp } from './api/create-app.ts';
import { healthRoutes } from './api/health-routes.ts';
import { checkExposure, listen } from './api/listen.ts';
import { dataFolder, openBackend } from './open-backend.ts';
import type { WorkerSettings } from './settings.ts';
import { checkStorage, openStorage } from './storage/open-storage.ts';
import { checkStyles } from './styles/check-styles.ts';
import { workUntil, type Stopping } from './worker/work-until.ts';

/** Runs a worker that takes its tasks from Redis. Settles once it has been stopped and has drained. */
export async function runWorker(
  settings: WorkerSettings,
  { onListening, ...stopping }: Stopping & { onListening: (url: string) => void },
): Promise<void> {
  checkExposure(settings);
  // A machine that cannot render must not join, or it would use up the attempts of every task that it took.
  await Promise.all([findFfmpeg(), findBrowser()]);
  await checkStyles(settings.styles);
  const storageLocation = settings.storage ?? (settings.data && dataFolder(settings));
  const storage = storageLocation ? await openStorage(storageLocation) : undefined;
  // A folder is laid out by the API, which may not have started yet.
  if (storage && !storage.local) await checkStorage(storage);
  const backend = await openBackend(settings);
  const undo = [backend.close];
  try {
    const { host, port, apiKey } = settings;
    if (port !== undefined) {
      const { stop } = stopping;
      const app = createApp(healthRoutes({ ...backend, storage }, stop), { ...backend, apiKey, stop });
      const { url, close } = await listen(app, { host, port });
      undo.unshift(close);
      onListening(url);
    }
    await workUntil(backend, { ...settings, ...stopping, storageLocation });
  } finally {
    for (const step of undo) await step();
  }
  backend.log.info('stopped');
}
