import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer as createTcpServer, type AddressInfo } from 'node:net';
import { createServer } from 'node:tls';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { hubFile } from '../../models/hub-file.ts';
import { loopbackProxy } from '../../testing/loopback-proxy.ts';
import { scratch } from '../../testing/scratch.ts';
import { loopbackServer } from '../../testing/service/loopback-server.ts';
import { createFetch } from './create-fetch.ts';
import { downloadMedia } from './download-media.ts';
import { proxyFor } from './proxy-for.ts';

const at = scratch();
const resolve = async () => [{ address: '127.0.0.1', family: 4 }];
afterEach(() => vi.unstubAllEnvs());

test('links and models go through the proxy, and a token goes to the hub alone', async () => {
  const { port, requests } = await loopbackServer((response, { headers }) =>
    headers.host === 'hub.test'
      ? response.writeHead(302, { location: 'http://store.test/blob' }).end()
      : response.end('data'),
  );
  const asked = await loopbackProxy(port);
  const settings = {
    HF_ENDPOINT: 'http://hub.test',
    HF_TOKEN: 'key',
    HF_HUB_OFFLINE: '',
    REELWRIGHT_NO_DOWNLOAD: '',
    REELWRIGHT_CACHE: at('cache'),
  };
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
  const files = [await downloadMedia('http://videos.test/a', { dir: at() }), await hubFile('a/b', 'c', {})];
  expect(files.map((file) => readFileSync(file, 'utf8'))).toEqual(['data', 'data']);
  expect(asked).toEqual([
    'GET http://videos.test/a',
    'GET http://hub.test/a/b/resolve/main/c',
    'GET http://store.test/blob',
  ]);
  expect(requests.map(({ headers }) => headers.authorization)).toEqual([undefined, 'Bearer key', undefined]);
});

test('a guarded request goes to the address that was checked, under its own name', async () => {
  const { port, requests } = await loopbackServer((response) => response.end('data'));
  const asked = await loopbackProxy(port);
  for (const ignoreProxy of [false, true])
    expect(await (await createFetch({ resolve, ignoreProxy })(`http://videos.test:${port}/`)).text()).toBe(
      'data',
    );
  expect(asked).toEqual([`CONNECT 127.0.0.1:${port}`]);
  expect(requests.map(({ headers }) => headers.host)).toEqual(Array(2).fill(`videos.test:${port}`));
});

test('over https, the tunnel is to the address and the certificate is asked for by name', async () => {
  const names: string[] = [];
  const server = createServer({
    SNICallback(name, answer) {
      names.push(name);
      answer(new Error('no certificate'));
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const { port } = server.address() as AddressInfo;
  const asked = await loopbackProxy(port);
  await expect(createFetch({ resolve })(`https://videos.test:${port}/`)).rejects.toThrow();
  expect([asked, names]).toEqual([[`CONNECT 127.0.0.1:${port}`], ['videos.test']]);
});

test.for([
  ['', 'the proxy failed'],
  ['HTTP/1.1 403 Forbidden\r\n\r\n', 'Proxy response (403)'],
])('a proxy that answers %j is asked once, and named as the cause', async ([reply, cause]) => {
  let count = 0;
  const proxy = createTcpServer((socket) => socket.once('data', () => socket.end(reply, () => count++)));
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void proxy.close());
  vi.stubEnv('https_proxy', `127.0.0.1:${(proxy.address() as AddressInfo).port}`);
  vi.stubEnv('no_proxy', 'other.test');
  await expect(downloadMedia('https://videos.test/a.mp4', { dir: at() })).rejects.toMatchObject({
    ...{ code: 'download_failed', retryable: true },
    message: expect.stringContaining(cause),
  });
  expect(count).toBe(1);
});

test.for([
  ['https://a.test', { HTTPS_PROXY: 'p:1', HTTP_PROXY: 'q:1' }, 'http://p:1'],
  ['https://a.test', { http_proxy: 'http://q:1' }, 'http://q:1'],
  ['http://a.test', { HTTPS_PROXY: 'p:1' }, undefined],
  ['http://localhost:9', { HTTP_PROXY: 'p:1' }, undefined],
  ['http://a.test', { HTTP_PROXY: 'p:1', NO_PROXY: '*' }, undefined],
  ['http://x.a.test', { HTTP_PROXY: 'p:1', no_proxy: 'b.test, .A.test:80' }, undefined],
  ['http://xa.test', { HTTP_PROXY: 'p:1', NO_PROXY: 'a.test,xa.test:81' }, 'http://p:1'],
] as const)('the proxy for %s with %j is %s', ([link, env, proxy]) => {
  expect(proxyFor(new URL(link), env)).toBe(proxy);
});

test('a proxy that cannot be used is named, without its password', () => {
  expect(() => proxyFor(new URL('https://a.test'), { HTTPS_PROXY: 'socks5://me:secret@p' })).toThrow(
    /^HTTPS_PROXY is not an http(?![^]*secret)/,
  );
});
