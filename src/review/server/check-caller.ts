import type { IncomingMessage } from 'node:http';
import { HttpError } from './http-error.ts';

/** Any port, so that the page also works through a forwarded one. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

/** Refuses other sites that the user has open, and names that were made to point at this machine. */
export function checkCaller({ headers, method, url }: IncomingMessage): void {
  if (!LOOPBACK_HOST.test(headers.host ?? '')) {
    throw new HttpError(403, 'The review page answers only at 127.0.0.1 and localhost.');
  }
  // A <video> or <img> sends no Origin, but does say whose page it is on.
  const site = headers['sec-fetch-site'] ?? 'none';
  const followsLink =
    method === 'GET' && url?.split('?')[0] === '/' && headers['sec-fetch-dest'] === 'document';
  const isOwnSite = site === 'none' || site === 'same-origin' || followsLink;
  const isOwnOrigin = headers.origin === undefined || headers.origin === `http://${headers.host}`;
  if (!isOwnSite || !isOwnOrigin) throw new HttpError(403, 'Only the review page may use this server.');
}
