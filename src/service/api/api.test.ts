import { randomUUID } from 'node:crypto';
import { readdir, writeFile } from 'node:fs/promises';
import { request } from 'node:http';
import { Validator } from '@seriousme/openapi-schema-validator';
import { Webhook } from 'standardwebhooks';
import { beforeAll, describe, expect, test } from 'vitest';
import { makeNumberedRecording } from '../../testing/numbered-recording.ts';
import { scratch } from '../../testing/scratch.ts';
import { until } from '../../testing/service/api-client.ts';
import { loopbackServer } from '../../testing/service/loopback-server.ts';
import { renderRequest } from '../../testing/service/small-jobs.ts';
import { testApi } from '../../testing/service/test-api.ts';

const at = scratch();
const start = (settings = {}) => testApi({ data: at(randomUUID()), ...settings });
/** With no worker, nothing is ever fetched from it. */
const LINK = 'http://127.0.0.1:1/talk.mp4';
const startOpen = (settings = {}) => start({ allowHost: ['127.0.0.1'], ...settings });
beforeAll(() => makeNumberedRecording(at('talk.mp4'), { seconds: 2 }));

/** For the headers that `fetch` will not send. With `chunks`, the body is never ended. */
const rawStatus = (url: string, headers: Record<string, string>, chunks?: Buffer[]) =>
  new Promise((resolve, reject) => {
    const sent = request(url, { method: chunks ? 'POST' : 'GET', headers }, ({ statusCode }) => {
      resolve(statusCode);
      sent.destroy();
    }).on('error', reject);
    if (!chunks) return sent.end();
    sent.flushHeaders();
    for (const chunk of chunks) sent.write(chunk);
  });

describe('a job', () => {
  test('is refused with the field that is at fault', async () => {
    const api = await start();
    const source = await api.upload(at('talk.mp4'));
    const { url, requests } = await loopbackServer((response) => response.end());
    const withOptions = (options: object) => ({ source, options });
    const withClip = (fields: object) => {
      const [clip] = renderRequest(source, [0, 1]).plan.clips;
      return { plan: { version: 1, clips: [{ ...clip, ...fields }] } };
    };
    const refused: [string, unknown][] = [
      ['body', '{"source":'],
      ['body', '['.repeat(1000)],
      ['body', []],
      ['source', {}],
      ['source', { source: at('talk.mp4') }],
      ['source', { source: `file://${at('talk.mp4')}` }],
      ['source', { source: `${url}/talk.mp4` }],
      ['source', { source: `upl_${'0'.repeat(24)}` }],
      ['source', { source: `${source}/../../records` }],
      ['transcript', { source, transcript: '../talk.srt' }],
      ['webhook', { source, webhook: url }],
      ['kind', { source, kind: 'clips' }],
      ...['music', 'logo', 'intro', 'outro', 'coverArt', 'grade', 'model'].map((name): [string, unknown] => [
        `options.${name}`,
        withOptions({ [name]: at('a.cube') }),
      ]),
      [
        'options.voice',
        { kind: 'dub', source, transcript: source, options: { voice: [`A=${at('a.onnx')}`] } },
      ],
      ['options.subtitles', { kind: 'dub', source, transcript: source, options: { subtitles: at('a.srt') } }],
      ['options.translate', withOptions({ translate: 'es' })],
      ['options.transcriber', withOptions({ transcriber: 'openai' })],
      ['options.count', withOptions({ count: 'two' })],
      ['options.min', withOptions({ min: 50, max: 40 })],
      ['options.aspect[0]', withOptions({ aspect: ['wide'] })],
      ['options.range[0]', withOptions({ range: ['9-3'] })],
      ...['look.tsx', 'look.json', 'nope'].map((template): [string, unknown] => [
        'options.template',
        withOptions({ template }),
      ]),
      ...['out', 'media', 'brand', 'restyle', 'baseDir', 'broll', 'speechBaseUrl', 'llmBaseUrl', 'llm'].map(
        (name): [string, unknown] => [`options.${name}`, withOptions({ [name]: url })],
      ),
      ['plan.clips[0].source', withClip({ source: at('talk.mp4') })],
      ['plan.clips[0].id', withClip({ id: '../escape' })],
      ['plan.clips[0].transcript', withClip({ transcript: at('talk.srt') })],
      ['plan.clips[0].grade', withClip({ grade: at('look.cube') })],
      ['plan.clips[0].fonts[0].file', withClip({ fonts: [{ name: 'a', file: at('a.ttf') }] })],
      ['plan.clips[0].segments[0].source', withClip({ segments: [{ startMs: 0, endMs: 9, source: url }] })],
      ['plan.clips[0].template', withClip({ template: `${source}.tsx` })],
      ['plan.clips[0].aspects["1:1"].template', withClip({ aspects: { '1:1': { template: 'look.yaml' } } })],
      [
        'plan.clips[0].templateOptions.boxColor',
        withClip({ templateOptions: { boxColor: `url(${url}) rgb(0,0,0)` } }),
      ],
    ];
    for (const [field, body] of refused) {
      const { status, body: answer } = await api.call('POST', '/v1/jobs', body);
      expect({ body, status, ...answer.error }).toMatchObject({
        status: 400,
        field,
        message: expect.stringContaining(field),
      });
    }
    expect((await api.call('GET', '/v1/jobs')).body.jobs).toEqual([]);
    expect(requests).toEqual([]);
  });

  test('is made once for an Idempotency-Key, also across a restart', async () => {
    const data = at('idempotent');
    const first = await startOpen({ data });
    const post = (api: typeof first, count: number) =>
      api.call('POST', '/v1/jobs', { source: LINK, options: { count } }, { 'Idempotency-Key': 'order 7' });
    const answers = await Promise.all([1, 1, 1, 1].map((count) => post(first, count)));
    await expect(start({ data })).rejects.toThrow('is in use');
    await first.stop();

    const second = await startOpen({ data });
    answers.push(await post(second, 1));
    expect(answers.map(({ status }) => status)).toEqual([202, 202, 202, 202, 202]);
    const { jobs } = (await second.call('GET', '/v1/jobs')).body;
    expect(jobs).toMatchObject([{ status: 'queued' }]);
    expect(new Set(answers.map(({ body }) => body.id))).toEqual(new Set([jobs[0].id]));
    expect((await post(second, 2)).status).toBe(409);
  });

  test('can be listed by the page, followed, cancelled and deleted', async () => {
    const api = await startOpen();
    const ids = [];
    for (let count = 0; count < 5; count++) ids.push(await api.submit({ source: LINK }));
    const events = await fetch(`${api.url}/v1/jobs/${ids[0]}/events`);
    expect((await api.call('POST', `/v1/jobs/${ids[0]}/cancel`)).body.status).toBe('cancelled');
    expect((await events.text()).match(/^event: \w+/gm)).toEqual(['event: progress', 'event: cancelled']);
    expect((await api.call('DELETE', `/v1/jobs/${ids[1]}`)).status).toBe(204);
    expect((await api.call('GET', `/v1/jobs/${ids[1]}`)).status).toBe(404);

    const one = (await api.call('GET', '/v1/jobs?status=queued&limit=2')).body;
    const two = (await api.call('GET', `/v1/jobs?status=queued&limit=2&cursor=${one.nextCursor}`)).body;
    expect([...one.jobs, ...two.jobs].map(({ id }) => id).sort()).toEqual(ids.slice(2).sort());
    expect([one.jobs.length, two.nextCursor]).toEqual([2, null]);
    expect((await api.call('GET', '/v1/jobs?limit=0')).body.error.field).toBe('limit');
    expect((await api.call('GET', '/metrics')).body).toContain('reelwright_jobs{status="queued"} 3');
  });

  test('expires with its upload, but only once it has ended', async () => {
    const data = at('expiring');
    const api = await start({ data, retention: 2 / 3600 });
    await writeFile(at('unused.srt'), 'text');
    const id = await api.submit({ source: await api.upload(at('talk.mp4')) });
    const unused = await api.upload(at('unused.srt'));
    const stored = () => readdir(`${data}/files/uploads`);
    await until(async () => !(await stored()).includes(unused));
    expect(await stored()).toHaveLength(1);
    await api.call('POST', `/v1/jobs/${id}/cancel`);
    await until(async () => (await stored()).length === 0 && !(await api.job(id)).id);
    expect(await readdir(`${data}/records/requests`)).toEqual([]);
  });
});

describe('a webhook', () => {
  test('is signed, and sent again until it is taken', async () => {
    const receiver = await loopbackServer((response) =>
      response.writeHead(receiver.requests.length > 1 ? 204 : 500).end(),
    );
    const api = await startOpen();
    const { id, webhookSecret } = (
      await api.call('POST', '/v1/jobs', { source: LINK, webhook: receiver.url })
    ).body;
    await api.call('POST', `/v1/jobs/${id}/cancel`);
    expect((await api.when(id, ({ webhook }) => webhook!.status !== 'pending')).webhook).toEqual({
      status: 'delivered',
      attempts: 2,
    });
    for (const { body, headers } of receiver.requests) {
      const verified = new Webhook(webhookSecret).verify(body, headers as Record<string, string>);
      expect(verified).toMatchObject({ type: 'job.cancelled', data: { id } });
    }
    expect(new Set(receiver.requests.map(({ headers }) => headers['webhook-id'])).size).toBe(1);
  });

  test('follows no redirect', async () => {
    const hidden = await loopbackServer((response) => response.end());
    const receiver = await loopbackServer((response) =>
      response.writeHead(307, { location: hidden.url }).end(),
    );
    const api = await start({ allowHost: [receiver.host] });
    const id = await api.submit({ source: `${receiver.url}/a.mp4`, webhook: receiver.url });
    await api.call('POST', `/v1/jobs/${id}/cancel`);
    expect((await api.when(id, ({ webhook }) => webhook!.attempts)).webhook?.error).toContain('307');
    expect(hidden.requests).toEqual([]);
  });
});

describe('limits', () => {
  test('of size and length are answered with 413, without waiting for the body', async () => {
    const data = at('small');
    const api = await startOpen({ data, maxUpload: 0.1, maxJson: 0.01, maxDuration: 1 });
    for (const route of ['/v1/uploads', '/v1/jobs']) {
      expect(await rawStatus(api.url + route, { 'content-length': '999999999' }, [])).toBe(413);
      expect(await rawStatus(api.url + route, {}, [Buffer.alloc(200_000)])).toBe(413);
    }
    await expect(api.upload(at('talk.mp4'))).rejects.toThrow(/413.*limit is 1 s/);
    expect((await api.call('POST', '/v1/jobs', renderRequest(LINK, [0, 2]))).status).toBe(413);
    expect(await readdir(`${data}/staging`)).toEqual([]);
  });

  test.each([
    ['queue_full', { maxQueue: 3 }],
    ['rate_limited', { rateLimit: 3 }],
  ])('hold in a burst: %s', async (code, settings) => {
    const api = await startOpen(settings);
    const answers = await Promise.all(
      Array.from({ length: 6 }, () => api.call('POST', '/v1/jobs', { source: LINK })),
    );
    const refused = answers.filter(({ status }) => status !== 202);
    expect(refused).toMatchObject(Array(3).fill({ status: 429, body: { error: { code } } }));
    expect(Number(refused[0]!.headers.get('retry-after'))).toBeGreaterThan(0);
    expect((await api.call('GET', '/v1/jobs')).body.jobs).toHaveLength(3);
  });
});

describe('access', () => {
  test('needs the key, if there is one', async () => {
    const api = await start({ apiKey: 'sesame' });
    const statusOf = async (route: string, key = '') =>
      (await api.call('GET', route, undefined, { authorization: `Bearer ${key}` })).status;
    expect(
      await Promise.all([statusOf('/v1/jobs'), statusOf('/v1/jobs', 'sesam'), statusOf('/metrics')]),
    ).toEqual([401, 401, 401]);
    expect(await Promise.all([statusOf('/v1/jobs', 'sesame'), statusOf('/healthz')])).toEqual([200, 200]);
  });

  test("with no key is for this machine alone, and not for other sites' pages", async () => {
    await expect(start({ host: '0.0.0.0' })).rejects.toThrow('there is no API key');
    const { url } = await start();
    expect(await rawStatus(`${url}/v1/jobs`, { host: 'rebound.example' })).toBe(403);
    expect(await rawStatus(`${url}/v1/jobs`, { origin: 'https://page.example' })).toBe(403);
  });
});

test("keeps an upload's name inside its own folder", async () => {
  const api = await start();
  const nameOf = async (name: string) =>
    (await api.call('POST', `/v1/uploads?name=${encodeURIComponent(name)}`, 'text')).body.name;
  expect(
    await Promise.all(['../../x.srt', 'C:\\a\\講演 1.vtt', '%03d.png', '..', 'nul.txt'].map(nameOf)),
  ).toEqual([...['x.srt', '講演 1.vtt', '03d.png', 'upload', '_nul.txt']]);
});

test('describes itself in valid OpenAPI', async () => {
  const { body } = await (await start()).call('GET', '/openapi.json');
  expect(await new Validator().validate(structuredClone(body))).toEqual({ valid: true });
  expect(Object.keys(body.paths)).toContain('/v1/jobs/{id}/events');
  expect(body.components.schemas.CreateJobRequest.anyOf[0].properties.options.properties).toHaveProperty(
    'count',
  );
});
