import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

/** All of IPv6 that has been given out for use on the internet. */
const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');
/** Azure's host agent, which has a public address but answers only inside a machine. */
const AZURE_PLATFORM = '168.63.129.16';

/** What a host is by its spelling alone. A name has to be looked up before it is trusted. */
export function classifyHost(host: string): 'loopback' | 'private' | 'public' | 'name' {
  const bare = host.replace(/^\[|\]$/g, '');
  if (/(^|\.)localhost\.?$/i.test(bare)) return 'loopback';
  if (!isIP(bare)) return 'name';
  const address = ipaddr.process(bare);
  if (address.range() === 'loopback') return 'loopback';
  const isGlobal =
    address.kind() === 'ipv4' ? address.toString() !== AZURE_PLATFORM : address.match(GLOBAL_IPV6);
  return isGlobal && address.range() === 'unicast' ? 'public' : 'private';
}
