// Work is never done twice, and no way of stopping leaves a process or a partial file behind.
import { existsSync, readdirSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { beforeAll, expect, it, vi } from 'vitest';
import { ffmpeg } from '../media/ffmpeg.ts';
import { countFrom, makeNumberedRecording, readFrameNumbers } from '../testing/numbered-recording.ts';
import { descendantsOf, stillRunning } from '../testing/processes.ts';
import { runCli, startCli } from '../testing/run-cli.ts';
import { scratch } from '../testing/scratch.ts';
import { createRenderer } from './create-renderer.ts';

const at = scratch();
const PATIENTLY = { timeout: 90_000, interval: 50 };
const clip = (id, endMs = 300) => ({
  id,
  source: 'talk.mp4',
  segments: [{ startMs: 0, endMs }],
  hook: { text: id },
});
const save = (name, ...clips) => (writeFileSync(at(name), JSON.stringify({ version: 1, clips })), at(name));
const videosIn = (folder) => readdirSync(at(folder)).filter((name) => name.endsWith('.mp4'));
const cachedOf = ({ clips }) => clips.map(({ files }) => files[0].cached);

beforeAll(() => makeNumberedRecording(at('talk.mp4'), { seconds: 8 }));

async function withRenderer(work) {
  const renderer = createRenderer();
  const warnings = [];
  const render = (clips, options = {}) =>
    renderer.render(
      { version: 1, clips },
      {
        baseDir: at(),
        aspect: ['180x180'],
        contactSheet: false,
        cover: false,
        onWarning: (text) => warnings.push(text),
        ...options,
      },
    );
  await work(render, warnings).finally(renderer.close);
}

it('renders again only what has changed: props, the source, or the file itself', () =>
  withRenderer(async (render) => {
    const again = async (...clips) => cachedOf(await render(clips, { out: at('reuse') }));
    expect(await again(clip('a'), clip('b'))).toEqual([false, false]);
    expect(await again({ ...clip('a'), score: 9 }, clip('b', 400))).toEqual([true, false]);
    truncateSync(at('reuse', 'a.180x180.mp4'), 100);
    expect(await again(clip('a'), clip('b', 400))).toEqual([false, true]);
    utimesSync(at('talk.mp4'), new Date(), new Date());
    expect(await again(clip('a'))).toEqual([false]);
  }));

it('goes on after a clip fails, and exits with 1', async () => {
  writeFileSync(
    at('broken.tsx'),
    "import { defineTemplate } from 'reelwright/template';\nexport default defineTemplate({ Captions: () => { throw new Error('no luck'); } });",
  );
  const broken = {
    ...clip('bad'),
    template: './broken.tsx',
    captions: [{ text: 'Hi', startMs: 0, endMs: 300 }],
  };
  const plans = [save('one.json', broken), save('two.json', clip('good'))];
  const { status, stdout } = await runCli([
    'render',
    ...plans,
    '--aspect',
    '180x180',
    '--out',
    at('mixed'),
    '--json',
  ]);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).failures).toEqual([
    {
      id: 'bad',
      aspect: '180x180',
      code: 'internal',
      retryable: false,
      message: expect.stringMatching(/broken\.tsx.*no luck/),
    },
  ]);
  expect(videosIn('mixed')).toEqual(['good.180x180.mp4']);
});

it.each([
  ['SIGINT', 130],
  ['SIGKILL', null],
])('leaves no process after %s, and the next run finishes the batch', async (signal, status) => {
  const args = [
    'render',
    save('batch.json', clip('short'), clip('long', 8000)),
    '--aspect',
    '1:1',
    '--out',
    at(signal),
    '--json',
  ];
  const { child, output, done } = startCli([...args, '--force']);
  await vi.waitUntil(() => output.stderr.includes('short: 100%'), PATIENTLY);
  const children = descendantsOf(child.pid);
  child.kill(signal);
  expect((await done).status).toBe(status);
  expect(children.some(({ command }) => /chrom/i.test(command))).toBe(true);
  await vi.waitUntil(() => stillRunning(children).length === 0, PATIENTLY);
  expect(videosIn(signal)).toEqual(['short.1x1.mp4']);

  const next = JSON.parse((await runCli([...args, '--no-cover'])).stdout);
  expect(cachedOf(next)).toEqual([true, false]);
  expect(await readFrameNumbers(next.clips[1].files[0].path)).toEqual(countFrom(0, 240));
});

it.each(['SIGKILL', 'SIGSTOP'])('starts the browser again after %s', (signal) =>
  withRenderer(async (render, warnings) => {
    await render([clip('before')], { out: at('restart'), force: true });
    const browsers = descendantsOf(process.pid).filter(({ command }) => /chrom/i.test(command));
    vi.stubEnv('REELWRIGHT_BROWSER_TIMEOUT_MS', '8000');
    for (const { pid } of browsers) process.kill(pid, signal);
    const { failures, clips } = await render([clip('after')], { out: at('restart'), force: true }).finally(
      vi.unstubAllEnvs,
    );
    expect(failures).toEqual([]);
    expect(warnings).toEqual([expect.stringMatching(/crashed or hung.*Starting it again/)]);
    expect(await readFrameNumbers(clips[0].files[0].path)).toEqual(countFrom(0, 9));
    await vi.waitUntil(() => stillRunning(browsers).length === 0, PATIENTLY);
  }),
);

it('falls back to x264 from an encoder that is not there', () =>
  withRenderer(async (render, warnings) => {
    const encoder = process.platform === 'darwin' ? 'nvenc' : 'videotoolbox';
    const { clips } = await render([clip('soft')], { out: at('encoder'), encoder });
    expect(warnings).toEqual([expect.stringMatching(/encoder does not work here \(.+\), so x264 is used/)]);
    expect(await readFrameNumbers(clips[0].files[0].path)).toEqual(countFrom(0, 9));
  }));

it.skipIf(!existsSync('/dev/full'))('notices a disk that fills as a file is closed', async () => {
  const tiny = ['-f', 'lavfi', '-i', 'sine=d=0.1', '-f', 'wav', '-flush_packets', '0', '/dev/full'];
  await expect(ffmpeg(tiny)).rejects.toThrow('No space left on device');
});
