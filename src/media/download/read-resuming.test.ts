import type { RequestListener } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { InputError } from '../../errors.ts';
import { serveOnLoopback } from '../../testing/serve-routes.ts';
import { readResuming } from './read-resuming.ts';
import { requestLink, type LinkOptions } from './request-link.ts';

const FILE = '0123456789';

/** The first answer breaks off after four bytes, and `later` gives the others. */
async function download(later: RequestListener, options: LinkOptions = {}) {
  let count = 0;
  const origin = await serveOnLoopback((request, response) => {
    if (count++ > 0) return later(request, response);
    response
      .writeHead(200, { 'content-length': 10, etag: '"1"' })
      .write('0123', () => response.socket!.end());
  });
  const url = new URL(origin);
  return text(readResuming(url, await requestLink(url, {}), options));
}

const part =
  (shift: number, length: number, etag = '"1"'): RequestListener =>
  ({ headers }, response) => {
    const from = parseInt(headers.range!.slice('bytes='.length)) + shift;
    const body = FILE.slice(from, from + length);
    response
      .writeHead(206, { etag, 'content-range': `bytes ${from}-${from + body.length - 1}/10` })
      .end(body);
  };

test.for([
  ['the rest', part(0, 10)],
  ['the rest in pieces', part(0, 3)],
  ['more than the rest', part(-2, 10)],
  ['the whole file again', (_, response) => response.end(FILE)],
] as [string, RequestListener][])('carries on when the server sends %s', async ([, later]) => {
  expect(await download(later)).toBe(FILE);
});

test.for([
  ['has changed', part(0, 10, '"2"')],
  ['wrong part', part(1, 10)],
] as const)('does not join on what does not fit: %s', async ([problem, later]) => {
  await expect(download(later)).rejects.toMatchObject({
    ...{ code: 'download_failed', retryable: true },
    message: expect.stringContaining(problem),
  });
});

test("asks the caller's guard again, and takes its refusal as final", async () => {
  const refusal = new InputError('Refused.');
  await expect(download(part(0, 10), { fetch: () => Promise.reject(refusal) })).rejects.toBe(refusal);
});
