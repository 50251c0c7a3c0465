import { lookup } from 'node:dns';
import type { LookupFunction } from 'node:net';
import { Agent, fetch as undiciFetch, type RequestInit } from 'undici';
import { InputError } from '../../errors.ts';
import { isAllowedHost } from './allowed-hosts.ts';
import { classifyHost } from './classify-host.ts';

const SILENCE_MS = 60_000;

const privateAddress = (host: string): InputError =>
  new InputError(
    `${host} is a private address, which this service does not connect to.\nUse a public one, or have the operator pass --allow-host ${host}.`,
  );

/** The socket connects to the very addresses that were checked, so a name cannot change its answer in between. */
const lookupPublic: LookupFunction = (hostname, options, callback) => {
  lookup(hostname, { ...options, all: true }, (error, found) => {
    if (error) return callback(error, []);
    if (found.some(({ address }) => classifyHost(address) !== 'public'))
      return callback(privateAddress(hostname), []);
    return options.all ? callback(null, found) : callback(null, found[0]!.address, found[0]!.family);
  });
};

const timeouts = { headersTimeout: SILENCE_MS, bodyTimeout: SILENCE_MS };
const anywhere = new Agent(timeouts);
const publicOnly = new Agent({ ...timeouts, connect: { lookup: lookupPublic } });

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
    const dispatcher = isAllowedHost(url, allowHosts) ? anywhere : publicOnly;
    try {
      const response = await undiciFetch(url, { ...(init as RequestInit), redirect: 'manual', dispatcher });
      return response as unknown as Response;
    } catch (error) {
      throw error instanceof Error && error.cause instanceof InputError ? error.cause : error;
    }
  };
}
