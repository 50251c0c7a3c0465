import { expect, test, vi } from 'vitest';
import { loopbackServer } from '../../testing/service/loopback-server.ts';
import { guardedFetch } from './guarded-fetch.ts';

// Stands for a public name whose owner points it at the server's own machine.
vi.mock('node:dns', () => ({
  lookup: (_name: string, _options: unknown, answer: (error: null, found: unknown) => void) =>
    answer(null, [{ address: '127.0.0.1', family: 4 }]),
}));

test('refuses a name that resolves to a private address, before connecting', async () => {
  const { port, requests } = await loopbackServer((response) => response.end());
  await expect(guardedFetch([])(`http://videos.test:${port}/`)).rejects.toThrow(
    'videos.test is a private address',
  );
  expect(requests).toEqual([]);
});
