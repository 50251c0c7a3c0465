import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { InputError, SetupError } from '../errors.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import { createReviewApp } from './server/create-review-app.ts';
import { namedFiles } from './server/named-files.ts';
import { planStore } from './server/plan-store.ts';
import { renderRunner } from './server/render-runner.ts';
import { PAGE_FOLDER } from './server/send-page.ts';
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
  const app = createReviewApp({ files, store, renders, readWords }, pageFolder);

  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  const server = createServer((request, response) => void listener(request, response));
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
