import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { z } from 'zod';
import type { Edit } from '../../compositions/previews/preview.ts';

const editSchema = z.object({ template: z.string(), options: z.record(z.string(), z.unknown()) });

/** Takes what Studio's page posts as its controls are used: on loopback, at an address that cannot be guessed. */
export async function listenForEdits(
  onEdit: (edit: Edit) => void,
): Promise<{ url: string; close: () => void }> {
  const route = `/${randomUUID()}`;
  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const edit = request.url === route && editSchema.safeParse(await json(request).catch(() => null)).data;
    if (edit) onEdit(edit);
    response.writeHead(edit ? 204 : 400).end();
  }
  const server = createServer((request, response) => void answer(request, response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${route}`,
    close: () => server.close().closeAllConnections(),
  };
}
