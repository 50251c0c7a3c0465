import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { z } from 'zod';
import type { Edit, KeptByLook } from '../../compositions/previews/preview.ts';

const editsSchema = z.array(
  z.object({ look: z.string(), set: z.record(z.string(), z.unknown()), unset: z.array(z.string()) }),
);

/** Takes what Studio's page posts as its controls are used: on loopback, at an address that cannot be guessed. */
export async function listenForEdits(
  onEdits: (edits: Edit[]) => Promise<KeptByLook>,
): Promise<{ url: string; close: () => void }> {
  const route = `/${randomUUID()}`;
  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const edits = request.url === route && editsSchema.safeParse(await json(request).catch(() => null)).data;
    if (!edits) return void response.writeHead(400).end();
    const kept = JSON.stringify(await onEdits(edits));
    response
      .writeHead(200, { 'Content-Type': 'application/json', 'Access-Control-Allow-Origin': '*' })
      .end(kept);
  }
  const server = createServer(
    (request, response) => void answer(request, response).catch(() => response.destroy()),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${route}`,
    close: () => server.close().closeAllConnections(),
  };
}
