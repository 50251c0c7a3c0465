import type { LookupAddress } from 'node:dns';
import type { LookupFunction } from 'node:net';
import type { Dispatcher, RequestInit } from 'undici';
import { messageOf } from '../../errors.ts';
import { proxyFor } from './proxy-for.ts';

export type FetchRules = {
  /** Looks up a host, and throws to refuse it. Only an address that it gave is connected to, with a proxy or without. */
  resolve?: (hostname: string) => Promise<LookupAddress[]>;
  /** How long a server may say nothing. Five minutes by default. */
  silenceMs?: number;
  ignoreProxy?: boolean;
};

/** A `fetch` that follows the proxy settings, which Node's own ignores. It leaves each redirect to its caller. */
export function createFetch({ resolve, silenceMs, ignoreProxy }: FetchRules = {}): typeof fetch {
  const timeouts = { headersTimeout: silenceMs, bodyTimeout: silenceMs };
  const byProxy = new Map<string | undefined, Dispatcher>();

  return async (input, init) => {
    const undici = await import('undici');
    const url = new URL(input instanceof Request ? input.url : input);
    const proxy = ignoreProxy ? undefined : proxyFor(url);
    let dispatcher =
      byProxy.get(proxy) ??
      (proxy
        ? // Many proxies refuse a tunnel to port 80, but only a tunnel can be tied to a checked address.
          new undici.ProxyAgent({
            ...timeouts,
            uri: proxy,
            proxyTunnel: Boolean(resolve),
            clientFactory: (origin, options) => failOnHangUp(new undici.Pool(origin, options)),
          })
        : new undici.Agent({ ...timeouts, connect: resolve && { lookup: asLookup(resolve) } }));
    byProxy.set(proxy, dispatcher);
    if (proxy && resolve)
      dispatcher = pin(dispatcher, url, await resolve(url.hostname.replace(/^\[|\]$/g, '')));
    const response = await undici.fetch(url, { ...(init as RequestInit), redirect: 'manual', dispatcher });
    return response as unknown as Response;
  };
}

/** undici reconnects at once, and for ever, when a proxy hangs up on a tunnel. It gives up on an error of any other kind. */
function failOnHangUp(proxy: Dispatcher): Dispatcher {
  const connect = proxy.connect.bind(proxy);
  return Object.assign(proxy, {
    connect: (options: Dispatcher.ConnectOptions) =>
      connect(options).catch((error: unknown) => {
        throw new Error(`the proxy failed (${messageOf(error)})`);
      }),
  });
}

const asLookup =
  (resolve: NonNullable<FetchRules['resolve']>): LookupFunction =>
  (hostname, { all }, callback) =>
    void resolve(hostname).then(
      (found) => (all ? callback(null, found) : callback(null, found[0]!.address, found[0]!.family)),
      (error: Error) => callback(error, []),
    );

/**
 * Gives the proxy an address in place of the name, which it would look up again and might get another answer for.
 * The name stays in the Host header, and undici checks the server's certificate against that.
 */
function pin(dispatcher: Dispatcher, url: URL, found: LookupAddress[]): Dispatcher {
  // The proxy may have no route to IPv6.
  const { address, family } = found.find((each) => each.family === 4) ?? found[0]!;
  const origin = `${url.protocol}//${family === 6 ? `[${address}]` : address}${url.port && `:${url.port}`}`;
  return dispatcher.compose(
    (dispatch) => (options, handler) =>
      dispatch({ ...options, origin, headers: { ...(options.headers as object), host: url.host } }, handler),
  );
}
