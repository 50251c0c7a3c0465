import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { getRequestListener } from '@hono/node-server';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { InputError, SetupError } from '../errors.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import { createReviewApp } from './server/create-review-app.ts';
import { homeFolder } from './server/home.ts';
import { PAGE_FOLDER } from './server/send-page.ts';
import { closeSession, openSession, type Session } from './server/session.ts';
import type { Show } from './server/show.ts';

export type ReviewOptions = Partial<Show> & {
  /** By default, any free one. */
  port?: number;
  /** A build of the page other than the package's own. */
  pageFolder?: string;
};

export type Review = { url: string; close: () => Promise<void> };

/** Long enough to copy a very large recording from a slow disk. */
const REQUEST_TIMEOUT_MS = 3_600_000;

/**
 * Serves the review page on loopback, for a plan file or, with its home view, for a folder. A plan that cannot be
 * read is refused first.
 */
export async function startReview(target: string, options: ReviewOptions = {}): Promise<Review> {
  const isFolder = statSync(target, { throwIfNoEntry: false })?.isDirectory();
  const folder = path.resolve(isFolder ? target : path.dirname(target));
  const { port = 0, pageFolder = PAGE_FOLDER } = options;
  const { readOptions = () => Promise.resolve({}), project = path.join(folder, 'reelwright.yaml') } = options;
  const show = { readOptions, project };
  const [home, session] = isFolder ? [homeFolder(folder, show)] : [undefined, openSession(target)];
  const opened = await session?.store.open();
  if (!existsSync(path.join(pageFolder, 'index.html'))) {
    throw new SetupError('The review page has not been built.\nRun "npm run build".');
  }
  const app = createReviewApp({ session, home, show }, pageFolder);

  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  const server = createServer(
    { requestTimeout: REQUEST_TIMEOUT_MS },
    (request, response) => void listener(request, response),
  );
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${error.code})`;
    throw new InputError(`Port ${port} ${cause}.\nChoose another with options.port, or leave it out.`, {
      field: 'options.port',
    });
  });
  if (session) readAhead(session, opened!.draft.plan.clips[0]);

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await Promise.all([once(server, 'close'), home?.close(), session && closeSession(session)]);
    },
  };
}

/** Reads while the browser starts. The page reports a failure when it asks for the same. */
function readAhead({ files, readWords }: Session, { source, transcript }: Partial<ClipProps> = {}): void {
  void Promise.allSettled([
    source && probeMedia(files.resolve(source)),
    transcript && readWords(files.resolve(transcript)),
  ]);
}
