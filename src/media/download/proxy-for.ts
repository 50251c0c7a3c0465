import { SetupError } from '../../errors.ts';

/** To a proxy, these would mean its own machine. */
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

/** The proxy that HTTPS_PROXY, HTTP_PROXY and NO_PROXY choose for an address, or undefined to connect directly. */
export function proxyFor(url: URL, env: NodeJS.ProcessEnv = process.env): string | undefined {
  const names = [
    ...(url.protocol === 'https:' ? ['https_proxy', 'HTTPS_PROXY'] : []),
    'http_proxy',
    'HTTP_PROXY',
  ];
  const name = names.find((each) => env[each]?.trim());
  const exceptions = (env.no_proxy || env.NO_PROXY || '').toLowerCase().split(/[,\s]+/);
  if (!name || LOOPBACK.test(url.hostname) || exceptions.some((entry) => covers(entry, url)))
    return undefined;

  const written = env[name]!.trim();
  const proxy = written.includes('://') ? written : `http://${written}`;
  if (/^https?:/i.test(proxy) && URL.canParse(proxy)) return proxy;
  // The value is not shown, since it may hold a password.
  throw new SetupError(
    `${name} is not an http or https address.\nWrite it as http://HOST:PORT, or unset it.`,
  );
}

/** An entry of NO_PROXY covers a host and those under it, on one port or on all. */
function covers(entry: string, { hostname, port, protocol }: URL): boolean {
  if (entry === '*' || `[${entry}]` === hostname) return true;
  const [, host, onPort] = /^(?:\*?\.)?(.+?)(?::(\d+))?$/.exec(entry) ?? [];
  if (!host || (onPort && onPort !== (port || (protocol === 'https:' ? '443' : '80')))) return false;
  return hostname === host || hostname.endsWith(`.${host}`);
}
