import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { InputError, messageOf, SetupError } from '../errors.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import { checkCaller } from './server/check-caller.ts';
import { HttpError } from './server/http-error.ts';
import { namedFiles } from './server/named-files.ts';
import { planStore } from './server/plan-store.ts';
import { renderRunner } from './server/render-runner.ts';
import { routes, type Route } from './server/routes.ts';
import { PAGE_FOLDER, sendPage } from './server/send-page.ts';
import { wordReader } from '../transcript/word-reader.ts';

export type ReviewOptions = {
  /** By default, any free one. */
  port?: number;
  /** A build of the page other than the package's own. */
  pageFolder?: string;
};

export type Review = { url: string; close: () => Promise<void> };

/** Serves the review page for a plan file, on loopback. A plan that cannot be read is refused first. */
export async function startReview(
  plan: string,
  { port = 0, pageFolder = PAGE_FOLDER }: ReviewOptions = {},
): Promise<Review> {
  const files = namedFiles(path.dirname(path.resolve(plan)));
  const store = planStore(plan, files);
  const { draft } = await store.open();
  if (!existsSync(path.join(pageFolder, 'index.html'))) {
    throw new SetupError('The review page has not been built.\nRun "npm run build".');
  }
  const renders = renderRunner(plan, files);
  const readWords = wordReader();
  const table = new Map(Object.entries(routes({ files, store, renders, readWords })));

  const server = createServer((request, response) => answer(request, response, table, pageFolder));
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${error.code})`;
    throw new InputError(`Port ${port} ${cause}.\nChoose another with options.port, or leave it out.`, {
      field: 'options.port',
    });
  });
  // Read while the browser starts. The page reports a failure when it asks for them.
  const { source, transcript } = draft.plan.clips[0] ?? {};
  void Promise.allSettled([
    source && probeMedia(files.resolve(source)),
    transcript && readWords(files.resolve(transcript)),
  ]);

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      // The store works in turn, so this waits for a save that is under way.
      await Promise.all([once(server, 'close'), renders.close(), store.revision()]);
    },
  };
}

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  table: Map<string, Route>,
  pageFolder: string,
): Promise<void> {
  const sendJson = (status: number, value: unknown): void => {
    response.writeHead(status, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' });
    response.end(JSON.stringify(value));
  };
  const waiting = new AbortController();
  response.on('close', () => waiting.abort());
  response.setHeader('X-Content-Type-Options', 'nosniff');
  response.setHeader('Cross-Origin-Resource-Policy', 'same-origin');
  try {
    checkCaller(request);
    const url = new URL(`http://localhost${request.url}`);
    const route = table.get(`${request.method} ${url.pathname}`);
    if (route) {
      const result = await route({ request, response, url, signal: waiting.signal });
      if (result !== undefined) sendJson(200, result);
    } else if (request.method === 'GET' || request.method === 'HEAD') {
      sendPage(pageFolder, url.pathname, request, response);
    } else {
      throw new HttpError(404, 'There is nothing at this address.');
    }
  } catch (error) {
    const status = error instanceof HttpError ? error.status : error instanceof InputError ? 422 : 500;
    if (!response.headersSent) sendJson(status, { message: messageOf(error) });
  }
}
