import { InputError, messageOf, ReelwrightError } from '../../errors.ts';
import { createFetch } from './create-fetch.ts';

export type LinkOptions = {
  /** Makes every request, each redirect included. The service puts its guard here. */
  fetch?: typeof fetch;
  /** Sent as a bearer token, to the link's own origin only. */
  token?: string;
  signal?: AbortSignal;
};

const MAX_REDIRECTS = 10;
const openFetch = createFetch();

/** A link with no password and no query, which may hold a token. */
export const showLink = (url: URL): string => url.origin + url.pathname;

/** `fetch` says only "fetch failed", and keeps the reason in the innermost cause. */
export const causeOf = (error: unknown): string =>
  (error instanceof Error && error.cause ? causeOf(error.cause) : '') || messageOf(error);

export const isPassingStatus = (status: number): boolean => status >= 500 || status === 429;

export const statusError = (url: URL, status: number): InputError =>
  new InputError(
    `${showLink(url)}: the server answered ${status}.\nCheck the link, and that it opens without signing in.`,
    { code: 'download_failed', retryable: isPassingStatus(status) },
  );

/** Asks for a link, or for the rest of it. Follows redirects itself, so that the caller's `fetch` sees every address. */
export async function requestLink(
  first: URL,
  { fetch: send = openFetch, token, signal }: LinkOptions,
  fromByte = 0,
): Promise<Response> {
  const login = `${decodePercents(first.username)}:${decodePercents(first.password)}`;
  const authorization = token
    ? `Bearer ${token}`
    : first.username && `Basic ${Buffer.from(login).toString('base64')}`;
  let url = new URL(first);
  for (let hop = 0; hop <= MAX_REDIRECTS && /^https?:$/.test(url.protocol); hop++) {
    Object.assign(url, { username: '', password: '' });
    const headers = {
      // A range counts the bytes as they are sent, so a compressed download could not be resumed.
      'accept-encoding': 'identity',
      ...(fromByte > 0 && { range: `bytes=${fromByte}-` }),
      ...(authorization && url.origin === first.origin && { authorization }),
    };
    const response = await send(url, { redirect: 'manual', headers, signal }).catch((error: unknown) => {
      signal?.throwIfAborted();
      if (error instanceof ReelwrightError) throw error;
      throw new InputError(
        `${showLink(first)} cannot be reached: ${causeOf(error)}.\nCheck the link and the connection.`,
        { code: 'download_failed', retryable: true, cause: error },
      );
    });
    const location = response.status >= 300 && response.status < 400 && response.headers.get('location');
    if (!location || !URL.canParse(location, url)) return response;
    await response.body?.cancel();
    url = new URL(location, url);
  }
  throw new InputError(
    `${showLink(first)} redirects in a circle, or away from http.\nGive a link to the file itself.`,
    { code: 'download_failed' },
  );
}

export function decodePercents(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
