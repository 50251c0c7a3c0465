import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';

export type FileServer = {
  /** Makes one file reachable by a browser on this machine, at an address that cannot be guessed. */
  urlOf: (file: string) => string;
  /** The file that `urlOf` gave this address to, if it did. */
  fileAt: (url: string) => string | undefined;
  close: () => Promise<void>;
};

/** Serves chosen files on loopback, with range requests. */
export async function serveFiles(): Promise<FileServer> {
  const routes = new Map<string, string>();
  const files = new Map<string, string>();
  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const file = files.get(request.url?.split(/[?#]/)[0] ?? '');
    if (!file) return void response.writeHead(404).end();
    const { default: send } = await import('send');
    response.setHeader('Access-Control-Allow-Origin', '*');
    send(request, encodeURIComponent(path.basename(file)), {
      root: path.dirname(file),
      dotfiles: 'allow',
    }).pipe(response);
  }
  const server = createServer((request, response) => void answer(request, response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;

  return {
    urlOf(file) {
      const route = routes.get(file) ?? `/${randomUUID()}${path.extname(file).replace(/[^.\w]/g, '')}`;
      routes.set(file, route);
      files.set(route, file);
      return `http://127.0.0.1:${port}${route}`;
    },
    fileAt: (url) => files.get(url.replace(`http://127.0.0.1:${port}`, '').split(/[?#]/)[0]!),
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
