type AllowedHost = { hostname: string; port?: number };

/** Reads "host", "host:port", "::1" or "[::1]:9000", and spells the host as a URL does. */
export function parseAllowedHost(text: string): AllowedHost | undefined {
  const written = /^[\da-f]*:[\da-f]*:[\da-f:.]*$/i.test(text) ? `[${text}]` : text;
  if (/[\s/\\@?#*]/.test(written) || !URL.canParse(`http://${written}`)) return undefined;
  const port = /:(\d+)$/.exec(written)?.[1];
  return { hostname: new URL(`http://${written}`).hostname, port: port ? Number(port) : undefined };
}

/** Whether the operator has named this link's host, with its port or with none. */
export function isAllowedHost(url: URL, allowHosts: string[]): boolean {
  const port = Number(url.port || (url.protocol === 'https:' ? 443 : 80));
  return allowHosts
    .map(parseAllowedHost)
    .some((allowed) => allowed?.hostname === url.hostname && (allowed.port ?? port) === port);
}
