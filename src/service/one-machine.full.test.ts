import { readdir, readFile, writeFile } from 'node:fs/promises';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import {
  countFrom,
  makeNumberedRecording,
  makeRecording,
  readFrameNumbers,
} from '../testing/numbered-recording.ts';
import { readSamples, toneLevel } from '../testing/read-video.ts';
import { scratch } from '../testing/scratch.ts';
import { until } from '../testing/service/api-client.ts';
import { loopbackServer } from '../testing/service/loopback-server.ts';
import { expectWhole, renderRequest, SMALL, SUBTITLES } from '../testing/service/small-jobs.ts';
import { startProcess } from '../testing/service/start-process.ts';

const at = scratch();
beforeAll(() => makeNumberedRecording(at('talk.mp4'), { seconds: 6 }));

async function serve(data: string, flags: string[] = [], env = {}) {
  const api = await startProcess(['serve', '--data', at(data), '--concurrency', '1', ...flags], env);
  onTestFinished(async () => void (await api.stop('SIGKILL')));
  const rendering = () => until(() => api.logged('task started').some(({ step }) => step === 'render'), 10);
  return { ...api, rendering };
}

test('loses no job when it is killed, and finishes the task in hand on SIGTERM', async () => {
  const first = await serve('killed');
  const source = await first.upload(at('talk.mp4'));
  const ids = await Promise.all(
    [0, 2, 4].map((start) => first.submit(renderRequest(source, [start, start + 2]))),
  );
  await first.rendering();
  await first.stop('SIGKILL');

  const second = await serve('killed');
  await second.rendering();
  expect(await second.stop('SIGTERM')).toBe(0);
  expect(second.logged('task ended').map(({ outcome }) => outcome)).toEqual(
    second.logged('task started').map(() => 'done'),
  );

  const third = await serve('killed');
  const jobs = await Promise.all(ids.map(third.ended));
  for (const job of jobs) {
    await expectWhole(third, job, at('got.mp4'));
    const { files, extras } = job.clips[0]!;
    const names = [...files, ...extras].map(({ name }) => name);
    expect((await readdir(at('killed/files/jobs', job.id))).sort()).toEqual(names.sort());
  }
  expect(jobs.map(({ retries }) => retries).sort()).toEqual([0, 0, 1]);
});

test('stops a task that is cancelled or overdue, and gives one back when the drain is up', async () => {
  const silent = await loopbackServer(() => {});
  const api = await serve('stopped', ['--allow-host', silent.host, '--drain', '0']);
  const source = await api.upload(at('talk.mp4'));
  const slow = { ...renderRequest(source, [0, 6]), options: { engine: 'remotion' } };
  const cancelled = await api.submit(slow);
  await api.rendering();
  await api.call('POST', `/v1/jobs/${cancelled}/cancel`);
  await until(() => api.logged('task ended').some(({ outcome }) => outcome === 'stopped'));
  expect(await api.job(cancelled)).toMatchObject({
    status: 'cancelled',
    clips: [{ status: 'cancelled', files: [] }],
  });

  const stuck = await api.submit({ source: `${silent.url}/talk.mp4` });
  await until(() => silent.requests.length > 0);
  expect(await api.stop('SIGTERM')).toBe(0);

  const next = await serve('stopped', [
    '--allow-host',
    silent.host,
    '--task-timeout',
    '0.5',
    '--max-attempts',
    '2',
  ]);
  await until(() => silent.requests.length > 1);
  expect((await next.call('POST', `/v1/jobs/${stuck}/cancel`)).body.retries).toBe(0);
  expect(await next.ended(await next.submit({ source: `${silent.url}/talk.mp4` }))).toMatchObject({
    ...{ status: 'failed', retries: 1 },
    error: { message: expect.stringContaining('--task-timeout') },
  });
});

test('captions and dubs a recording, and takes the files that options name as uploads', async () => {
  const tone = await readFile(await makeRecording(at('tone.wav'), 'sine=300:d=1', null, []));
  const voices = await loopbackServer((response) => response.end(tone));
  const api = await serve('kinds', ['--allow-model', 'openai'], {
    OPENAI_BASE_URL: voices.url,
    OPENAI_API_KEY: 'test',
  });
  await writeFile(at('talk.srt'), SUBTITLES);
  await writeFile(at('look.cube'), `LUT_3D_SIZE 2\n${'1 1 1\n'.repeat(8)}`);
  const [source, transcript, lut] = await Promise.all(
    ['talk.mp4', 'talk.srt', 'look.cube'].map((name) => api.upload(at(name))),
  );
  async function result(request: object) {
    const job = await api.ended(await api.submit({ source, transcript, ...request }));
    expect(job.error).toBeUndefined();
    const { name, url } = job.clips[0]!.files[0]!;
    await writeFile(at(name), await api.download(url));
    return { ...job, file: at(name) };
  }

  const captioned = await result({ kind: 'caption', options: { template: 'clean', quality: 'draft' } });
  expect(await readFrameNumbers(captioned.file)).toEqual(countFrom(0, 180));

  const dubbed = await result({ kind: 'dub', options: { synthesizer: 'openai', original: 'replace' } });
  expect(toneLevel(await readSamples(dubbed.file), 300, 2.2, 2.8)).toBeGreaterThan(0.02);
  expect(dubbed.clips[0]!.extras).toMatchObject([{ name: 'talk.dub.srt' }]);

  const options = { ...SMALL, range: '1-1.2', crop: 'center', music: source, grade: `${lut}.cube` };
  const graded = await result({ options });
  expect(graded.plan!.clips[0]).toMatchObject({ grade: options.grade, sounds: [{ source }] });
  // The LUT turns every band white.
  expect(await readFrameNumbers(graded.file)).toEqual(Array(6).fill(511));
});
