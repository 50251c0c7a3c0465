import { readFile } from 'node:fs/promises';
import { Redis } from 'ioredis';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { makeNumberedRecording } from '../testing/numbered-recording.ts';
import { scratch } from '../testing/scratch.ts';
import { until } from '../testing/service/api-client.ts';
import { expectWhole, renderRequest } from '../testing/service/small-jobs.ts';
import { startProcess, type ServiceProcess } from '../testing/service/start-process.ts';
import { startRedis } from '../testing/service/start-redis.ts';
import { startS3 } from '../testing/service/start-s3.ts';

// The tests run in order on one deployment, each leaving it whole for the next.
const at = scratch();
const started: ServiceProcess[] = [];
let redis: Awaited<ReturnType<typeof startRedis>>;
let s3: Awaited<ReturnType<typeof startS3>>;
let api: ServiceProcess;
let worker: ServiceProcess;
let source: string;

async function start(...args: string[]) {
  const process = await startProcess(
    [...args, '--redis', redis.url, '--lease', '4', '--concurrency', '1'],
    s3.env,
  );
  started.push(process);
  return process;
}
const startApi = (...flags: string[]) => start('serve', '--no-worker', '--storage', s3.location, ...flags);
const rendering = (by: ServiceProcess, id: string) =>
  until(() => by.logged('task started').some(({ job, step }) => job === id && step === 'render'), 10);

async function expectDone(id: string) {
  const job = await api.ended(id);
  await expectWhole(api, job, at('got.mp4'));
  const names = job.clips.flatMap(({ files, extras }) => [...files, ...extras].map(({ name }) => name));
  expect((await s3.list(`jobs/${id}`)).sort()).toEqual(names.sort());
  return job;
}

beforeAll(async () => {
  [redis, s3] = await Promise.all([
    startRedis(at('redis')),
    startS3(at('s3')),
    makeNumberedRecording(at('talk.mp4'), { seconds: 6 }),
  ]);
  [api, worker] = await Promise.all([startApi(), start('worker')]);
  source = await api.upload(at('talk.mp4'));
});
afterAll(async () => {
  await Promise.all(started.map(({ stop }) => stop('SIGKILL')));
  await Promise.all([redis?.kill(), s3?.kill()]);
});

test('another worker finishes the clips of one that is killed mid-render', async () => {
  const id = await api.submit(renderRequest(source, [0, 3], [3, 4], [4, 5]));
  await rendering(worker, id);
  await worker.stop('SIGKILL');
  worker = await start('worker');
  expect((await expectDone(id)).retries).toBeGreaterThan(0);
});

test('jobs outlast a Redis that is killed and started again', async () => {
  const ids = [
    await api.submit(renderRequest(source, [0, 2], [2, 3])),
    await api.submit(renderRequest(source, [3, 4])),
  ];
  await rendering(worker, ids[0]!);
  await redis.kill();
  expect(await api.call('POST', '/v1/jobs', renderRequest(source, [0, 1]))).toMatchObject({
    status: 503,
    body: { error: { code: 'unavailable' } },
  });
  expect((await api.call('GET', '/healthz')).body.checks).toEqual({ jobs: false, storage: true });
  await redis.start();
  for (const id of ids) await expectDone(id);
});

test('a task waits for storage that is cut off', async () => {
  await s3.kill();
  const id = await api.submit(renderRequest(source, [1, 2]));
  expect((await api.call('POST', '/v1/uploads', await readFile(at('talk.mp4')))).status).toBe(503);
  const waiting = await api.when(id, ({ retries }) => retries > 0);
  // The worker had fetched the source before, so it got as far as the clip.
  expect(waiting).toMatchObject({ status: 'running', clips: [{ files: [] }] });
  await s3.start();
  await expectDone(id);
});

test('a worker drains on SIGTERM, and jobs outlast the API and even the loss of their tickets', async () => {
  const id = await api.submit(renderRequest(source, [0, 2], [2, 3], [3, 4]));
  await rendering(worker, id);
  const [status] = await Promise.all([worker.stop('SIGTERM'), api.stop('SIGKILL')]);
  expect(status).toBe(0);
  expect(worker.logged('task ended').at(-1)).toMatchObject({ job: id, step: 'render', outcome: 'done' });

  const client = new Redis(redis.url);
  await client.del(await client.keys('reelwright:queue:*')).finally(() => client.disconnect());
  [api, worker] = await Promise.all([startApi('--max-attempts', '2'), start('worker')]);
  expect((await expectDone(id)).retries).toBe(0);

  await api.call('DELETE', `/v1/jobs/${id}`);
  expect(await s3.list(`jobs/${id}`)).toEqual([]);
  expect((await api.call('GET', '/v1/jobs?status=done')).body.jobs).toHaveLength(4);
});

test('a job fails with a reason if storage stays away', async () => {
  await s3.kill();
  expect(await api.ended(await api.submit(renderRequest(source, [1, 1.2])))).toMatchObject({
    ...{ status: 'failed', retries: 1 },
    error: { code: 'unavailable', message: expect.stringContaining('Storage') },
  });
});

test('both stop on SIGTERM while Redis is away', async () => {
  await redis.kill();
  expect(await Promise.all([api.stop(), worker.stop()])).toEqual([0, 0]);
});
