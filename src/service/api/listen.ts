import { once } from 'node:events';
import { createServer } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { InputError } from '../../errors.ts';
import { classifyHost } from '../guards/classify-host.ts';
import type { App } from './create-app.ts';

export type Listener = { url: string; close: () => Promise<void> };
type Address = { host: string; port: number };

/** How long uploads and downloads that are under way get to finish. */
const CLOSING_MS = 10_000;
const IDLE_CHECK_MS = 100;

export function checkExposure({ host, apiKey }: { host: string; apiKey?: string }): void {
  if (apiKey !== undefined || classifyHost(host) === 'loopback') return;
  throw new InputError(
    `--host ${host} would let other machines in, and there is no API key.\nSet REELWRIGHT_API_KEY or --api-key, or leave --host out.`,
  );
}

export async function listen(app: App, { host, port }: Address): Promise<Listener> {
  const answer = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  // A long upload is no fault. One that has stalled is cut off where its body is read.
  const server = createServer(
    { requestTimeout: 0, headersTimeout: 60_000 },
    (request, response) => void answer(request, response),
  );
  await once(server.listen(port, host), 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be listened on (${code})`;
    throw new InputError(`Port ${port} of ${host} ${cause}.\nChoose another --port or --host.`);
  });
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close() {
      const idle = setInterval(() => server.closeIdleConnections(), IDLE_CHECK_MS);
      const deadline = setTimeout(() => server.closeAllConnections(), CLOSING_MS);
      await once(server.close(), 'close');
      clearInterval(idle);
      clearTimeout(deadline);
    },
  };
}
