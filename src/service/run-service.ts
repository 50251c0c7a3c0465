import { prepareFolder } from '../files/prepare-folder.ts';
import { findBrowser } from '../media/tools/find-browser.ts';
import { findFfmpeg } from '../media/tools/find-ffmpeg.ts';
import { createApp } from './api/create-app.ts';
import { eventsRoute } from './api/events-route.ts';
import { fileRoute } from './api/file-route.ts';
import { healthRoutes } from './api/health-routes.ts';
import { jobRoutes } from './api/job-routes.ts';
import { checkExposure, listen } from './api/listen.ts';
import { openApiRoute } from './api/openapi-route.ts';
import { stylesRoute } from './api/styles-route.ts';
import { uploadRoutes } from './api/upload-routes.ts';
import { dataFolder, openBackend } from './open-backend.ts';
import type { Service } from './service.ts';
import type { ServiceSettings } from './settings.ts';
import { checkStorage, openStorage } from './storage/open-storage.ts';
import type { Storage } from './storage/storage.ts';
import { checkStyles } from './styles/check-styles.ts';
import { startSweeping } from './sweep.ts';
import { deliverWebhook } from './webhooks/deliver-webhook.ts';
import { whenAborted, workUntil, type Stopping } from './worker/work-until.ts';

const WEBHOOKS_AT_ONCE = 16;

/** Runs the API, and a worker unless the settings say otherwise. Settles once it has been stopped and has drained. */
export async function runService(
  settings: ServiceSettings,
  { onListening, ...stopping }: Stopping & { onListening: (url: string) => void },
): Promise<void> {
  checkExposure(settings);
  // Better to say so now than to fail every upload and job.
  await Promise.all([findFfmpeg(), settings.worker && findBrowser()]);
  await checkStyles(settings.styles);
  const storage = await prepareStorage(settings);
  const service: Service = { ...(await openBackend(settings)), storage, settings };
  const { stop } = stopping;
  const closing = new AbortController();
  const undo = [service.close];
  try {
    const routes = [
      ...[
        ...uploadRoutes(service),
        ...jobRoutes(service),
        eventsRoute(service, closing.signal),
        fileRoute(service),
        stylesRoute(service),
      ],
      ...healthRoutes(service, stop, settings.redis ? [] : [dataFolder(settings)]),
    ];
    const app = createApp([...routes, openApiRoute(routes)], { ...service, ...settings, stop });
    const { url, close } = await listen(app, settings);
    const webhooks = service.queue.consume('webhooks', WEBHOOKS_AT_ONCE, (ticket) =>
      deliverWebhook(service, ticket),
    );
    undo.unshift(close, startSweeping(service), webhooks.close);
    service.log.info({ url, storage: storage.location }, 'listening');
    onListening(url);
    // The API answers until the drain is over, so that clients can follow and collect the last clips.
    await (settings.worker ? workUntil(service, { ...settings, ...stopping }) : whenAborted(stop));
  } finally {
    closing.abort();
    for (const step of undo) await step();
  }
  service.log.info('stopped');
}

async function prepareStorage(settings: ServiceSettings): Promise<Storage> {
  const storage = await openStorage(settings.storage ?? dataFolder(settings));
  if (storage.local) await prepareFolder(storage.location).then(() => prepareFolder(storage.local!.staging));
  await checkStorage(storage);
  return storage;
}
