import { afterEach, expect, test, vi } from 'vitest';
import { loopbackProxy } from '../../testing/loopback-proxy.ts';
import { loopbackServer } from '../../testing/service/loopback-server.ts';
import { guardedFetch } from './guarded-fetch.ts';

// Stands for a public name whose owner points it at the server's own machine.
vi.mock('node:dns', () => ({
  lookup: (_name: string, _options: unknown, answer: (error: null, found: unknown) => void) =>
    answer(null, [{ address: '127.0.0.1', family: 4 }]),
}));
afterEach(() => vi.unstubAllEnvs());

test('refuses a name that resolves to a private address, before connecting', async () => {
  const { port, requests } = await loopbackServer((response) => response.end());
  await expect(guardedFetch([])(`http://videos.test:${port}/`)).rejects.toThrow(
    'videos.test is a private address',
  );
  expect(requests).toEqual([]);
});

test('holds with a proxy set, which is asked for nothing private', async () => {
  const { port, host, requests } = await loopbackServer((response) => response.end());
  const asked = await loopbackProxy(port);
  for (const origin of ['http://videos.test', 'https://videos.test', 'http://127.0.0.1'])
    await expect(guardedFetch([])(`${origin}:${port}/`)).rejects.toThrow('is a private address');
  expect(requests).toEqual([]);
  expect((await guardedFetch([host])(`http://${host}/`)).status).toBe(200);
  expect(asked).toEqual([]);
});
