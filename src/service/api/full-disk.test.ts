import { statfs } from 'node:fs/promises';
import { expect, test, vi } from 'vitest';
import { scratch } from '../../testing/scratch.ts';
import { until } from '../../testing/service/api-client.ts';
import { testApi } from '../../testing/service/test-api.ts';

// Mounting a small disk needs privileges, so only the figure for free space is made up.
vi.mock('node:fs/promises', async (original) => {
  const real = await original<typeof import('node:fs/promises')>();
  return { ...real, statfs: vi.fn(real.statfs) };
});

const at = scratch();

test('with the disk full, health and uploads say so, until there is room again', async () => {
  const api = await testApi({ data: at('data') });
  const disk = await statfs(at());
  vi.mocked(statfs).mockImplementation((async (folder: string) =>
    folder.startsWith(at('data')) ? { ...disk, bavail: 1 } : disk) as typeof statfs);
  expect(await api.call('GET', '/healthz')).toMatchObject({
    status: 503,
    body: { checks: { storage: false }, problem: expect.stringContaining('full') },
  });
  expect(await api.call('POST', '/v1/uploads?name=a.srt', 'words')).toMatchObject({
    status: 503,
    body: { error: { code: 'unavailable', message: expect.stringContaining('disk is full') } },
  });
  vi.mocked(statfs).mockResolvedValue(disk);
  await until(async () => (await api.call('GET', '/healthz')).status === 200);
  expect((await api.call('POST', '/v1/uploads?name=a.srt', 'words')).status).toBe(201);
});
