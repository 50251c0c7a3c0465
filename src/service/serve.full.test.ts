import { readFile, writeFile } from 'node:fs/promises';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { makeNumberedRecording } from '../testing/numbered-recording.ts';
import { scratch } from '../testing/scratch.ts';
import { loopbackServer } from '../testing/service/loopback-server.ts';
import { expectWhole, renderRequest, SMALL, SUBTITLES } from '../testing/service/small-jobs.ts';
import { startProcess, type ServiceProcess } from '../testing/service/start-process.ts';

const at = scratch();
let api: ServiceProcess;
beforeAll(async () => {
  await makeNumberedRecording(at('talk.mp4'), { seconds: 4 });
  api = await startProcess(['serve', '--data', at('data'), '--allow-host', '127.0.0.1']);
});
afterAll(async () => expect(await api.stop()).toBe(0));

test('makes clips from a link, fetched once, and renders its plan again after an edit', async () => {
  const recording = await readFile(at('talk.mp4'));
  const site = await loopbackServer((response, { url }) =>
    url === '/talk.mp4' ? response.end(recording) : response.writeHead(url === '/hook' ? 200 : 404).end(),
  );
  await writeFile(at('talk.srt'), SUBTITLES);
  const id = await api.submit({
    source: `${site.url}/talk.mp4`,
    transcript: await api.upload(at('talk.srt')),
    options: {
      ...SMALL,
      range: ['0.5-0.8', { startMs: 2000, endMs: 2300 }],
      crop: 'center',
      hook: false,
      progressBar: false,
    },
    webhook: `${site.url}/hook`,
  });
  const job = await api.when(id, ({ webhook }) => webhook!.status === 'delivered');
  await expectWhole(api, job, at('got.mp4'));
  expect(job.clips).toHaveLength(2);
  expect(site.requests.filter(({ path }) => path === '/talk.mp4')).toHaveLength(1);
  expect(JSON.parse(site.requests.at(-1)!.body).data.clips).toEqual(job.clips);
  expect(JSON.stringify(job)).not.toContain(at());

  const subtitles = job.clips[1]!.extras.find(({ name }) => name.endsWith('.srt'))!;
  expect(String(await api.download(subtitles.url))).toContain('Four');
  const part = await fetch(job.clips[0]!.files[0]!.url, { headers: { range: 'bytes=4-7' } });
  expect([part.status, part.headers.get('content-type'), await part.text()]).toEqual([
    206,
    'video/mp4',
    'ftyp',
  ]);

  const edited = { ...job.plan!.clips[0], id: 'über #1?', segments: [{ startMs: 1000, endMs: 1200 }] };
  const again = await api.submit({ plan: { version: 1, clips: [edited] }, options: SMALL });
  await api.call('DELETE', `/v1/jobs/${id}`);
  await expectWhole(api, await api.ended(again), at('got.mp4'));
});

test('fails bad input at the first attempt, with a reason that shows no path of the server', async () => {
  await writeFile(
    at('list.mp4'),
    `#EXTM3U\n#EXT-X-TARGETDURATION:4\n#EXTINF:4,\n${at('talk.mp4')}\n#EXT-X-ENDLIST\n`,
  );
  const source = await api.upload(at('talk.mp4'));
  const cases: [unknown, RegExp][] = [
    [
      renderRequest(await api.upload(at('list.mp4')), [0, 1]),
      /^plan.clips\[0\].source \(list.mp4\) is not a recording/,
    ],
    [renderRequest(source, [0, 1], [3, 9]), /clips\[1\].segments\[0\].endMs is 9000, but talk.mp4 is/],
    [{ source, options: { range: ['3-9'], captions: false } }, /ends past talk.mp4, which/],
  ];
  for (const [request, message] of cases) {
    expect(await api.ended(await api.submit(request))).toMatchObject({
      ...{ status: 'failed', retries: 0 },
      error: { code: 'bad_input', message: expect.stringMatching(message) },
    });
  }
});
