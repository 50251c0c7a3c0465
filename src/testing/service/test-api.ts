import { onTestFinished } from 'vitest';
import type { z } from 'zod';
import { runService } from '../../service/run-service.ts';
import { serviceSettingsSchema } from '../../service/settings.ts';
import { apiClient } from './api-client.ts';

/** The real API in this process, for one test. It has no worker, so its jobs stay queued. */
export async function testApi(given: z.input<typeof serviceSettingsSchema> & { data: string }) {
  const settings = serviceSettingsSchema.parse({ port: 0, worker: false, logLevel: 'silent', ...given });
  const controller = new AbortController();
  let running: Promise<void>;
  const url = await new Promise<string>((onListening, reject) => {
    running = runService(settings, { stop: controller.signal, onListening }).catch(reject);
  });
  const stop = () => {
    controller.abort();
    return running;
  };
  onTestFinished(stop);
  return { ...apiClient(url), stop };
}
