// These tests only read addresses. They open no connection and look up no name.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isAllowedHost, parseAllowedHost } from './allowed-hosts.ts';
import { classifyHost } from './classify-host.ts';

const classOf = (host: string) => classifyHost(new URL(`http://${host}/`).hostname);

test.each([
  [
    'loopback',
    '127.0.0.1 127.9.9.9 127.1 2130706433 0x7f000001 0177.0.0.1 [::1] [::ffff:127.0.0.1] LOCALHOST a.localhost.',
  ],
  [
    'private',
    '10.0.0.1 172.16.0.1 172.31.255.255 192.168.1.1 100.64.0.1 0.0.0.0 0 198.18.0.1 224.0.0.1 255.255.255.255',
  ],
  ['private', '169.254.169.254 168.63.129.16 192.0.0.192 [fd00:ec2::254] [fe80::1] [fec0::1] [::] [ff02::1]'],
  ['private', '[::ffff:10.0.0.1] [64:ff9b::a00:1] [2002:a00:1::] [2001::a00:1] [::a00:1]'],
  ['public', '8.8.8.8 172.32.0.1 100.128.0.1 [2606:4700::1111] [::ffff:8.8.8.8]'],
  ['name', 'example.com localhost.example.com notlocalhost 127.0.0.1.example.com'],
])('calls these %s: %s', (expected, hosts) => {
  for (const host of hosts.split(' ')) expect([host, classOf(host)]).toEqual([host, expected]);
});

test('gives an IPv4 address the same class however it is spelled', () => {
  fc.assert(
    fc.property(fc.ipV4(), (address) => {
      const number = address.split('.').reduce((sum, part) => sum * 256 + Number(part), 0);
      for (const spelling of [String(number), `0x${number.toString(16)}`, `[::ffff:${address}]`])
        expect(classOf(spelling)).toBe(classifyHost(address));
    }),
    { seed: 1 },
  );
});

test('allows a host on any port, or on the one that is named', () => {
  const allows = (link: string, ...hosts: string[]) => isAllowedHost(new URL(link), hosts);
  expect(allows('http://nas:9000/a', 'NAS')).toBe(true);
  expect(allows('https://nas/a', 'nas:443')).toBe(true);
  expect(allows('http://nas/a', 'nas:80')).toBe(true);
  expect(allows('http://[::1]:9/a', '::1')).toBe(true);
  expect(allows('http://nas:9001/a', 'nas:9000')).toBe(false);
  expect(allows('http://nas@other/a', 'nas')).toBe(false);
  expect(allows('http://nas.other/a', 'nas')).toBe(false);
  for (const text of ['', 'http://nas', '*.nas', 'nas/path']) expect(parseAllowedHost(text)).toBeUndefined();
});
