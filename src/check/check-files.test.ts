import { readFile, writeFile } from 'node:fs/promises';
import { beforeAll, expect, it } from 'vitest';
import { InputError } from '../errors.ts';
import { makeRecording, PLAIN_H264 } from '../testing/numbered-recording.ts';
import { runCli } from '../testing/run-cli.ts';
import { scratch } from '../testing/scratch.ts';
import { checkFiles } from './check-files.ts';
import type { CheckOptions } from './check-options.ts';

const at = scratch();
const SIZE = { aspect: ['108x192' as const] };
const AS_DOCUMENTED = [...PLAIN_H264, '-c:a', 'aac', '-aac_coder', 'fast', '-movflags', '+faststart'];

const picture = (seconds: number, filters = 'null') => `testsrc2=s=108x192:r=25:d=${seconds},${filters}`;
/** A stereo 1 kHz tone whose peaks are at -14 dB has a loudness of -14 LUFS. */
const tone = (seconds: number, level = '0.2') =>
  `aevalsrc='${level}*sin(2*PI*1000*t)':c=stereo:s=48000:d=${seconds}`;
const make = (name: string, video: string, sound: string | null, ...args: string[]) =>
  makeRecording(at(name), video, sound, [...AS_DOCUMENTED, ...args]);

const check = async (file: string, options?: CheckOptions) =>
  (await checkFiles(file, { ...SIZE, ...options })).files[0];
const rulesOf = async (file: string, options?: CheckOptions) =>
  (await check(file, options)).problems.map(({ rule }) => rule);

beforeAll(() => make('good.mp4', picture(1), tone(1)));

it('passes a file in the documented format, and measures it', async () => {
  expect(await check(at('good.mp4'), { platform: 'reels' })).toMatchObject({
    ok: true,
    width: 108,
    height: 192,
    fps: 25,
    loudness: expect.closeTo(-14, 0),
    problems: [],
  });
});

it('holds a file to the size and loudness that are asked for', async () => {
  expect(await rulesOf(at('good.mp4'), { aspect: undefined, loudness: -23 })).toEqual(['size', 'loudness']);
});

it('names each way in which a file departs from the format', async () => {
  const args = ['-profile:v', 'main', '-color_trc', 'smpte170m', '-ar', '44100', '-movflags', '-faststart'];
  const dropped = picture(1, "select='not(eq(n,9))'");
  const file = await make('bad.mp4', dropped, tone(1, '0.99'), ...args, '-fps_mode', 'vfr');
  expect(await rulesOf(file)).toEqual(['index', 'video', 'color', 'frame-rate', 'audio', 'loudness', 'peak']);
  expect(await rulesOf(await make('mute.mov', picture(1), null))).toEqual(['container', 'audio']);
});

it.each([
  ['in one ear', '0.283*sin(2*PI*1000*t)|0'],
  ['out of phase', '0.2*sin(2*PI*1000*t)|-0.2*sin(2*PI*1000*t)'],
])('fails sound that is %s', async (name, channels) => {
  const file = await make(`${name}.mp4`, picture(1), `aevalsrc='${channels}':s=48000:d=1`);
  expect((await check(file)).problems).toMatchObject([
    { rule: 'channels', message: expect.stringContaining(name) },
  ]);
});

it('fails a clip that is too long for the platform, and warns of one that lies on its side', async () => {
  const file = await make('long.mp4', 'testsrc2=s=192x108:r=1:d=181', null);
  expect((await check(file, { platform: 'shorts' })).problems.slice(-2)).toMatchObject([
    {
      rule: 'length',
      severity: 'error',
      message: 'it is 181 s long, but the limit for YouTube Shorts is 180 s',
    },
    { rule: 'shape', severity: 'warning' },
  ]);
});

it('finds black and frozen picture and silence, and fails only for much of one', async () => {
  const lapses = "drawbox=c=black:t=fill:enable='between(t,1,2)',tpad=stop_mode=clone:stop_duration=4";
  const file = await make('lapses.mp4', picture(6, lapses), tone(10, '0.2*not(between(t,3,5.2))'));
  const near = (ms: number) => expect.closeTo(ms, -2.3);
  expect(await check(file)).toMatchObject({
    ok: false,
    problems: [
      { rule: 'black', severity: 'warning', startMs: near(1000), endMs: near(2000) },
      { rule: 'frozen', severity: 'error', startMs: near(6000), endMs: near(10_000) },
      { rule: 'silence', severity: 'warning', startMs: near(3000), endMs: near(5200) },
    ],
  });
  expect((await check(file, { allow: ['frozen'] })).ok).toBe(true);
});

it('does not take a picture in which only a mouth moves for frozen, nor one with only a progress bar for moving', async () => {
  const blinking = (box: string) =>
    `color=gray:s=108x192:r=25:d=3,drawbox=${box}:white:fill:enable='lt(mod(t,1),0.5)'`;
  expect(await rulesOf(await make('mouth.mp4', blinking('50:90:8:4'), tone(3)))).toEqual([]);
  expect(await rulesOf(await make('bar.mp4', blinking('0:190:108:2'), tone(3)))).toEqual(['frozen']);
});

it('reports a file that is all black and silent once for each', async () => {
  const file = await make('blank.mp4', 'color=black:s=108x192:r=25:d=3', tone(3, '0'));
  expect(await rulesOf(file)).toEqual(['loudness', 'black', 'silence']);
});

it('reports damaged files and goes on, but refuses a missing one', async () => {
  const whole = await readFile(at('good.mp4'));
  await writeFile(at('cut.mp4'), whole.subarray(0, 3000));
  await writeFile(at('holed.mp4'), whole.fill(255, 8000, 12_000));
  const { ok, files } = await checkFiles([at('cut.mp4'), at('holed.mp4'), at('good.mp4')], SIZE);
  expect(ok).toBe(false);
  expect(files.map(({ problems }) => problems[0]?.rule)).toEqual(['readable', 'readable', undefined]);
  await expect(checkFiles(at('absent.mp4'))).rejects.toThrow(InputError);
});

it('gives the verdict in the exit status of the command', async () => {
  const run = (...args: string[]) =>
    runCli(['check', 'good.mp4', '--aspect', '108x192', ...args], { cwd: at() });
  const [passed, failed] = await Promise.all([run('--json'), run('--loudness', '-23')]);
  expect([passed.status, JSON.parse(passed.stdout).ok]).toEqual([0, true]);
  expect(failed).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^FAILED good\.mp4.*\n.*not -23 ±1 LUFS/),
  });
});
