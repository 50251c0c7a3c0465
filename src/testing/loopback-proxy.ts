import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import { pipeline } from 'node:stream';
import { onTestFinished, vi } from 'vitest';

/** Sets a proxy for one test, which sends everything to one loopback port. Returns the list of what it was asked for. */
export async function loopbackProxy(port: number) {
  const asked: string[] = [];
  const server = createServer((request, response) => {
    const { method, url, headers } = request;
    asked.push(`${method} ${url}`);
    const onward = forward(
      { host: '127.0.0.1', port, method, headers, path: new URL(url!).pathname },
      (answer) => pipeline(answer, response.writeHead(answer.statusCode!, answer.headers), () => {}),
    );
    pipeline(request, onward, () => {});
  }).on('connect', ({ url }, socket) => {
    asked.push(`CONNECT ${url}`);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    pipeline(socket, connect(port, '127.0.0.1'), socket, () => {});
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  for (const name of ['http_proxy', 'https_proxy', 'no_proxy', 'NO_PROXY']) vi.stubEnv(name, '');
  for (const name of ['HTTP_PROXY', 'HTTPS_PROXY'])
    vi.stubEnv(name, `http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  return asked;
}
