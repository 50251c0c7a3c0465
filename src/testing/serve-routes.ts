import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';

/** A loopback server for one test. Returns its origin. */
export async function serveOnLoopback(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** A loopback server for one test, which answers 404 to a path that is not listed. */
export async function serveRoutes(routes: Record<string, RequestListener>) {
  const requests: IncomingMessage[] = [];
  const origin = await serveOnLoopback((request, response) => {
    requests.push(request);
    const route = routes[request.url!.split('?')[0]!];
    if (route) route(request, response);
    else response.writeHead(404).end();
  });
  return { origin, requests };
}

export const answer =
  (type: string, body: string | Buffer, headers = {}): RequestListener =>
  (_, response) =>
    response
      .writeHead(200, { 'content-type': type, 'content-length': Buffer.byteLength(body), ...headers })
      .end(body);
