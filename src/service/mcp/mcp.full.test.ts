import { mkdir, readFile, symlink, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../files/package-root.ts';
import { countFrom, makeNumberedRecording, readFrameNumbers } from '../../testing/numbered-recording.ts';
import { scratch } from '../../testing/scratch.ts';
import { until } from '../../testing/service/api-client.ts';
import { loopbackServer } from '../../testing/service/loopback-server.ts';
import { SMALL, SUBTITLES } from '../../testing/service/small-jobs.ts';

const at = scratch();
const demoWords = path.join(PACKAGE_ROOT, 'public/demo/demo.json');
const client = new Client({ name: 'test', version: '1' });
const recording = { source: at('root/talk.mp4'), transcript: at('root/talk.srt'), out: at('root/out') };
const options = { ...SMALL, range: ['1-1.3'], crop: 'center', hook: false, progressBar: false };

async function call(name: string, input: Record<string, unknown>, onprogress = () => {}) {
  const { content, isError } = await client.callTool(
    { name, arguments: input },
    { onprogress, resetTimeoutOnProgress: true },
  );
  const { text } = content[0] as { text: string };
  if (isError) throw new Error(text);
  return JSON.parse(text);
}

beforeAll(async () => {
  await mkdir(at('root'));
  await makeNumberedRecording(recording.source, { seconds: 4 });
  await writeFile(recording.transcript, SUBTITLES);
  const args = [
    '--import',
    'tsx',
    'src/cli/main.ts',
    'mcp',
    '--root',
    at('root'),
    '--root',
    path.dirname(demoWords),
  ];
  const env = process.env as Record<string, string>;
  await client.connect(new StdioClientTransport({ command: process.execPath, args, env, cwd: PACKAGE_ROOT }));
});
afterAll(() => client.close());

test('lists its tools with their options, the templates and the highlights', async () => {
  const { tools } = await client.listTools();
  expect(tools.find(({ name }) => name === 'make_clips')?.inputSchema).toHaveProperty(
    'properties.options.properties.count',
  );
  expect((await call('list_templates', {})).templates).toContainEqual({
    name: 'pop',
    description: expect.any(String),
  });
  expect(
    (await call('find_highlights', { transcript: demoWords, options: { count: 2 } })).clips,
  ).toHaveLength(2);
});

test("hands over the numbered sentences, and takes back the assistant's picks", async () => {
  const given = { transcript: demoWords, options: { count: 1, min: 5, max: 60 } };
  const { instructions, transcriptId, sentences, pages } = await call('get_sentences', given);
  expect([instructions, pages]).toEqual([expect.stringContaining('5 to 60 seconds'), 1]);
  const [, startSeconds] = /^\[2\] (\d+)s /.exec(sentences[2])!;

  const clips = [{ firstSentence: 2, lastSentence: 5, title: 'My title', hook: 'My own hook' }];
  const [clip] = (await call('find_highlights', { ...given, picks: { transcriptId, clips } })).clips;
  expect(clip).toMatchObject({ id: '01-my-title', hook: 'My own hook' });
  expect(Math.abs(clip.segments[0].startMs - Number(startSeconds) * 1000)).toBeLessThan(1500);
  await expect(
    call('find_highlights', { ...given, picks: { transcriptId: 't0000000', clips } }),
  ).rejects.toThrow('another transcript');
});

test("plans a range with the assistant's hook and posts", async () => {
  const given = { ...recording, out: at('root/worded'), options: { range: ['0-3'], crop: 'center' } };
  const { transcriptId } = await call('get_sentences', given);
  const clips = [{ clip: 1, title: 'Mine', hook: 'Look at this', posts: { x: 'For X' } }];
  const { plan } = await call('plan_clips', { ...given, picks: { transcriptId, clips } });
  expect(JSON.parse(await readFile(plan, 'utf8')).clips).toMatchObject([
    { id: '01-mine', hook: { text: 'Look at this' }, posts: { x: 'For X' } },
  ]);
});

test('makes clips with progress, and renders their plan again after an edit', async () => {
  let reports = 0;
  const made = await call('make_clips', { ...recording, options }, () => void reports++);
  expect(await readFrameNumbers(made.clips[0].files[0].path)).toEqual(countFrom(30, 9));
  expect(reports).toBeGreaterThan(0);

  const plan = JSON.parse(await readFile(made.plan, 'utf8'));
  plan.clips[0].segments = [{ startMs: 2000, endMs: 2200 }];
  await writeFile(made.plan, JSON.stringify(plan));
  const again = await call('render_plan', { plan: made.plan, options: SMALL });
  expect(await readFrameNumbers(again.clips[0].files[0].path)).toEqual(countFrom(60, 6));
});

test('starts a job at once, which is polled to its end, or cancelled', async () => {
  const start = (out: string, change = {}) =>
    call('make_clips', { ...recording, options, out: at('root', out), background: true, ...change });
  const { jobId, status } = await start('polled');
  expect([status, (await call('get_job', { jobId, waitSeconds: 0 })).status]).toEqual(['running', 'running']);
  const { result } = await until(async () => {
    const job = await call('get_job', { jobId });
    return job.status !== 'running' && job;
  });
  expect(await readFrameNumbers(result.clips[0].files[0].path)).toEqual(countFrom(30, 9));

  expect((await call('cancel_job', { jobId: (await start('stopped')).jobId })).status).toBe('cancelled');
  const failing = await start('failing', { source: at('root/none.mp4') });
  await expect(call('get_job', { jobId: failing.jobId })).rejects.toThrow('no such file');
  expect((await call('list_jobs', {})).jobs).toMatchObject(
    ['done', 'cancelled', 'failed'].map((status) => ({ status })),
  );
});

test('captions a whole recording', async () => {
  const source = await makeNumberedRecording(at('root/short.mp4'), { seconds: 0.5 });
  const { path: file } = await call('caption_video', { ...recording, source, out: at('root/captioned.mp4') });
  expect(await readFrameNumbers(file)).toEqual(countFrom(0, 15));
});

test('refuses code, private addresses, and places outside its roots', async () => {
  const { url, requests } = await loopbackServer((response) => response.end());
  await symlink(at(), at('root/up'), 'junction');
  const plan = (change: object) => call('plan_clips', { ...recording, options, ...change });
  await expect(plan({ options: { template: at('root/look.tsx') } })).rejects.toThrow(
    'not a built-in template',
  );
  await expect(plan({ options: { llmCommand: 'echo' } })).rejects.toThrow('llmCommand');
  await expect(plan({ picks: at('picks.json') })).rejects.toThrow('picks');
  await expect(plan({ source: `${url}/talk.mp4` })).rejects.toThrow('private address');
  await expect(plan({ transcript: at('talk.srt') })).rejects.toThrow('transcript is outside');
  await expect(call('dub_video', { ...recording, out: at('dub.mp4') })).rejects.toThrow('out is outside');
  await expect(plan({ out: at('root/up/new') })).rejects.toThrow('out is outside');
  expect(requests).toEqual([]);
});
