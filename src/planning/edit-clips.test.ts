import { copyFile, mkdir, readFile, writeFile } from 'node:fs/promises';
import sharp from 'sharp';
import { beforeAll, expect, it, vi } from 'vitest';
import { planSchema } from '../clip/schema/plan-schema.ts';
import { buildTimeline } from '../clip/time/timeline.ts';
import { InputError } from '../errors.ts';
import { makeRecording } from '../testing/numbered-recording.ts';
import { runCli } from '../testing/run-cli.ts';
import { scratch } from '../testing/scratch.ts';
import { BAKERY_SHOW, lengthMs, speak } from '../testing/speak.ts';
import { transcriptFromWords } from '../transcript/transcript-from-words.ts';
import { planClips } from './plan-clips.ts';

const at = scratch();
const transcript = transcriptFromWords(speak(BAKERY_SHOW, { pauseMs: 1200 }).words);
const tone = (level: string, seconds: number) => `aevalsrc='(${level})*sin(2*PI*300*t)':s=8000:d=${seconds}`;

beforeAll(async () => {
  vi.stubEnv('REELWRIGHT_CACHE', at('cache'));
  await makeRecording(at('show.mp4'), 'color=gray:s=32x18:r=5:d=150', null);
  await makeRecording(at('sting.mp4'), 'color=red:s=32x18:r=30:d=2', null);
  // Six shots of 2 s, of which the second and fifth are loud, and the third and fourth silent.
  const shots =
    "color=black:s=64x36:r=30:d=12,geq=lum='30+190*mod(floor(T/2),2)':cb='60+25*floor(T/2)':cr=128";
  const level = '0.05*not(between(t,4,8))+0.5*(between(t,2,4)+between(t,8,10))';
  await makeRecording(at('shots.mp4'), shots, tone(level, 12));
  await sharp({ create: { width: 8, height: 8, channels: 3, background: 'blue' } }).toFile(at('logo.png'));
  await mkdir(at('broll', 'more'), { recursive: true });
  for (const name of ['Supermarkets_02.PNG', 'red-sports-loaf.png', '._yeast.png'])
    await copyFile(at('logo.png'), at('broll', name));
  await copyFile(at('sting.mp4'), at('broll', 'more', 'sourdoughStarter-4k.mp4'));
  await writeFile(at('broken.cube'), 'LUT_3D_SIZE 2\n0 0 0\n');
});

let runs = 0;
async function plan(options) {
  const warnings: string[] = [];
  const { plan } = await planClips({
    ...{ media: at('show.mp4'), crop: 'center', out: at(`out${runs++}`), ...options },
    onWarning: (text) => warnings.push(text),
  });
  const { clips } = planSchema.parse(plan);
  return { clips, clip: clips[0], warning: warnings.join('\n') };
}

it('writes each flag as a field of the plan', async () => {
  const flags = `plan shots.mp4 --range 1-5 --no-captions --crop center --out . --music shots.mp4 --logo logo.png
    --intro sting.mp4 --outro logo.png --end-card Subscribe --grade warm --fade --crossfade 0.25 --speed 1.5
    --denoise --loudness -23`;
  const { status, stderr } = await runCli(flags.split(/\s+/), { cwd: at() });
  expect(status, stderr).toBe(0);
  expect(JSON.parse(await readFile(at('plan.json'), 'utf8')).clips[0]).toMatchObject({
    segments: [
      { source: 'sting.mp4', startMs: 0, endMs: 2000 },
      { startMs: 1000, endMs: 5000, speed: 1.5, crossfadeMs: 250 },
      { source: 'logo.png', endMs: 2000, crossfadeMs: 250, holdMs: 3000 },
    ],
    overlays: [
      { type: 'card', text: 'Subscribe', clipAtMs: -3000 },
      { type: 'image', source: 'logo.png' },
    ],
    sounds: [{ source: 'shots.mp4', role: 'music' }],
    ...{ grade: 'warm', fadeInMs: 500, fadeOutMs: 500, denoise: true, loudness: -23 },
  });
});

it.each([
  { tighten: true },
  { speed: 1.5, endCard: 'Follow', intro: at('sting.mp4'), crossfade: true, coldOpen: true },
  { speed: 0.8, tighten: true, mode: 'summary', outro: at('logo.png') },
])('keeps the finished clip within its bounds with %j', async (edits) => {
  const { clips } = await plan({ transcript, min: 22, max: 28, ...edits });
  expect(clips.length).toBeGreaterThan(0);
  for (const clip of clips) {
    const seconds = buildTimeline(clip, 30).durationInFrames / 30;
    expect(seconds).toBeGreaterThanOrEqual(22);
    expect(seconds).toBeLessThanOrEqual(28);
  }
});

it('cleans up a whole recording by its sound, outside what is excluded', async () => {
  const exclude = [{ startMs: 11_000, endMs: 12_000 }];
  const { clip } = await plan({ media: at('shots.mp4'), mode: 'cleanup', captions: false, exclude });
  const tenths = clip.segments.map(({ startMs, endMs }) =>
    [startMs, endMs].map((ms) => Math.round(ms / 200) / 5),
  );
  expect(tenths).toEqual([
    [0, 4.2],
    [7.8, 11],
  ]);
});

it('makes a reel of the loudest shots, cut where they change', async () => {
  const { clip } = await plan({ media: at('shots.mp4'), mode: 'scenes', min: 3, max: 5 });
  expect(clip.segments).toEqual([
    { startMs: 2000, endMs: 4000 },
    { startMs: 8000, endMs: 10_000 },
  ]);
});

it('spreads a reel over silent footage that has no cuts', async () => {
  const { clip } = await plan({ mode: 'scenes', range: [{ startMs: 0, endMs: 60_000 }], min: 10, max: 12 });
  expect(lengthMs(clip.segments)).toBeGreaterThan(10_000);
  expect(lengthMs(clip.segments)).toBeLessThan(12_000);
  expect(clip.segments.map(({ startMs }) => Math.floor(startMs / 20_000))).toEqual([0, 1, 2]);
});

it('shows B-roll when its name is spoken, for no longer than it lasts', async () => {
  const startOf = (text) => transcript.words.find((word) => word.text === ` ${text}`).startMs;
  const { clip } = await plan({
    transcript,
    range: [{ startMs: 15_000, endMs: 90_000 }],
    broll: at('broll'),
  });
  expect(clip.overlays).toEqual([
    { type: 'broll', source: '../broll/Supermarkets_02.PNG', atMs: startOf('supermarket'), durationMs: 3000 },
    {
      type: 'broll',
      source: '../broll/more/sourdoughStarter-4k.mp4',
      atMs: startOf('sourdough'),
      durationMs: 2000,
    },
  ]);
  const { warning } = await plan({ transcript, range: [{ startMs: 0, endMs: 9000 }], broll: at('broll') });
  expect(warning).toContain('there is no B-roll');
});

it.each([
  [{ music: at('none.mp3') }, /The music: .*none\.mp3: there is no such file/],
  [{ music: at('sting.mp4') }, /has no sound/],
  [{ logo: at('sting.mp4') }, /The logo: .*cannot be read as an image/],
  [{ grade: at('broken.cube') }, /The grade: .*broken\.cube/],
  [{ grade: 'wram' }, /options\.grade .*warm/],
  [{ broll: at('logo.png') }, /is a file/],
  [{ speed: 9 }, /options\.speed is 9/],
  [{ intro: at('shots.mp4'), max: 12 }, /take 12\.0 s.*\nRaise options.max/],
])('refuses %j', async (options, message) => {
  const planned = plan({ transcript, ...options });
  await expect(planned).rejects.toThrow(message);
  await expect(planned).rejects.toBeInstanceOf(InputError);
});
