import { lookup, type LookupAddress } from 'node:dns';
import { InputError } from '../../errors.ts';
import { createFetch } from '../../media/download/create-fetch.ts';
import { isAllowedHost } from './allowed-hosts.ts';
import { classifyHost } from './classify-host.ts';

const SILENCE_MS = 60_000;

const privateAddress = (host: string): InputError =>
  new InputError(
    `${host} is a private address, which this service does not connect to.\nUse a public one, or have the operator pass --allow-host ${host}.`,
  );

/** The connection goes to the very addresses that were checked, so a name cannot change its answer in between. */
async function resolvePublic(hostname: string): Promise<LookupAddress[]> {
  const found = await new Promise<LookupAddress[]>((resolve, reject) =>
    lookup(hostname, { all: true }, (error, addresses) => (error ? reject(error) : resolve(addresses))),
  );
  if (found.some(({ address }) => classifyHost(address) !== 'public')) throw privateAddress(hostname);
  return found;
}

/** An allowed host is on the operator's own network, which a proxy to the outside may not reach. */
const fetchAllowed = createFetch({ silenceMs: SILENCE_MS, ignoreProxy: true });
const fetchPublic = createFetch({ silenceMs: SILENCE_MS, resolve: resolvePublic });

/** Refuses a link whose host is private by its spelling. It makes no connection and no look-up. */
export function checkAddress(url: URL, allowHosts: string[]): void {
  if (isAllowedHost(url, allowHosts)) return;
  if (['loopback', 'private'].includes(classifyHost(url.hostname))) throw privateAddress(url.host);
}

/** A `fetch` that reaches only public addresses and the allowed hosts, and leaves each redirect to its caller. */
export function guardedFetch(allowHosts: string[]): typeof fetch {
  return async (input, init) => {
    const url = new URL(input instanceof Request ? input.url : input);
    checkAddress(url, allowHosts);
    try {
      return await (isAllowedHost(url, allowHosts) ? fetchAllowed : fetchPublic)(url, init);
    } catch (error) {
      throw error instanceof Error && error.cause instanceof InputError ? error.cause : error;
    }
  };
}
