import type { RequestListener } from 'node:http';
import { vi } from 'vitest';
import { serveOnLoopback } from './serve-routes.ts';

/** Points model downloads at a loopback server until the test ends. */
export async function startHub(listener: RequestListener) {
  vi.stubEnv('HF_ENDPOINT', await serveOnLoopback(listener));
  vi.stubEnv('no_proxy', '127.0.0.1');
}
