// Speed, loops, holds, dissolves, fades, stills and sound-only segments, on pixels and samples.
import sharp from 'sharp';
import { beforeAll, expect, it } from 'vitest';
import { ffmpeg } from '../media/ffmpeg.ts';
import {
  countFrom,
  makeNumberedRecording,
  makeRecording,
  numberIn,
  readFrameNumbers,
} from '../testing/numbered-recording.ts';
import { readFrames, readSamples, toneLevel } from '../testing/read-video.ts';
import { scratch } from '../testing/scratch.ts';
import { testRenderer } from '../testing/test-renderer.ts';

const at = scratch();
const { render, compareEngines } = testRenderer(at());
const SMALL = { aspect: ['180x180'] };
const SIZE = { width: 90, height: 90 };

beforeAll(async () => {
  await makeNumberedRecording(at('numbers.mp4'), { seconds: 8 });
  await makeRecording(at('red.mp4'), 'color=0xc00000:s=160x90:r=30:d=2', 'sine=400:d=2');
  await makeRecording(at('blue.mp4'), 'color=0x0000c0:s=90x160:r=25:d=2', 'sine=1000:d=2');
});

it('shows the right frames when fast, slow, looped and held, in both engines', async () => {
  const { files } = await compareEngines(
    {
      source: 'numbers.mp4',
      segments: [
        { startMs: 1000, endMs: 1300, speed: 1.5 },
        { startMs: 2000, endMs: 2100, speed: 0.4, holdMs: 100 },
        { startMs: 500, endMs: 567, loop: 2 },
      ],
      // A cut of the camera in the middle of a slowed frame's run.
      effects: [{ type: 'color', contrast: 1.1, clipAtMs: 333, durationMs: 34 }],
    },
    SMALL,
    SIZE,
  );
  const expected = [30, 31, 33, 34, 36, 37, 60, 60, 60, 61, 61, 62, 62, 62, 62, 62, 62, 15, 16, 15, 16];
  expect(await readFrameNumbers(files.fast)).toEqual(expected);
  expect(await readFrameNumbers(files.remotion)).toEqual(expected);
});

it('keeps the pitch at another speed, and is silent while a frame is held', async () => {
  const segments = [{ startMs: 0, endMs: 1500, speed: 3, holdMs: 300 }];
  const samples = await readSamples(await render({ source: 'red.mp4', segments }, SMALL));
  expect(toneLevel(samples, 400, 0.1, 0.15)).toBeGreaterThan(0.1);
  expect(toneLevel(samples, 1200, 0.1, 0.4)).toBeLessThan(0.01);
  expect(toneLevel(samples, 400, 0.55, 0.75)).toBeLessThan(0.001);
});

it('dissolves between recordings of different shapes and rates, and fades from and to black', async () => {
  const { frames, files, mean } = await compareEngines(
    {
      source: 'red.mp4',
      segments: [
        { startMs: 0, endMs: 400 },
        { source: 'blue.mp4', startMs: 0, endMs: 400, crossfadeMs: 100 },
      ],
      fadeInMs: 133,
      fadeOutMs: 133,
    },
    SMALL,
    SIZE,
  );
  const quarters = (channel) =>
    frames.map((frame) => Math.round((4 * frame.at(45, 45)[channel]) / frames[6].at(45, 45)[0]));
  expect(quarters(0)).toEqual([0, 1, 2, 3, 4, 4, 4, 4, 4, 3, 2, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
  expect(quarters(2)).toEqual([0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 3, 4, 4, 4, 4, 4, 3, 2, 1, 0]);
  expect(mean).toBeLessThan(3);

  const samples = await readSamples(files.fast);
  const full = toneLevel(samples, 400, 0.2, 0.3);
  for (const hertz of [400, 1000]) expect(toneLevel(samples, hertz, 0.34, 0.36) / full).toBeCloseTo(0.71, 1);
  expect(toneLevel(samples, 400, 0, 0.03)).toBeLessThan(full * 0.2);
  expect(toneLevel(samples, 1000, 0.66, 0.69)).toBeLessThan(full * 0.1);
});

it('opens on a photograph, upright, and holds the picture under a closing sound', async () => {
  const white = {
    input: { create: { width: 51, height: 101, channels: 3, background: 'white' } },
    left: 0,
    top: 0,
  };
  await sharp({ create: { width: 101, height: 101, channels: 3, background: '#00a000' } })
    .composite([white])
    .withMetadata({ orientation: 6 })
    .toFile(at('Intro.JPG'));
  await ffmpeg(['-f', 'lavfi', '-i', 'sine=700:d=1', at('sting.mp3')]);
  const { frames, files, mean } = await compareEngines(
    {
      source: 'red.mp4',
      segments: [
        { source: 'Intro.JPG', startMs: 0, endMs: 100 },
        { startMs: 0, endMs: 100 },
        { source: 'sting.mp3', startMs: 0, endMs: 200 },
      ],
    },
    SMALL,
    SIZE,
  );
  const lit = (frame, y) =>
    frame
      .at(45, y)
      .map((value) => Number(value > 100))
      .join('');
  expect(frames.map((frame) => `${lit(frame, 10)} ${lit(frame, 80)}`)).toEqual([
    ...Array(3).fill('111 010'),
    ...Array(9).fill('100 100'),
  ]);
  expect(mean).toBeLessThan(4);
  expect(toneLevel(await readSamples(files.fast), 700, 0.25, 0.35)).toBeGreaterThan(0.03);
});

it('renders 120 segments, each on its own frames', async () => {
  const starts = countFrom(0, 120).map((index) => 2 * index);
  const segments = starts.map((frame, index) => ({
    startMs: (frame * 1000) / 30,
    endMs: ((frame + 1) * 1000) / 30,
    crop: [{ atMs: 0, x: index % 2 ? 0.4 : 0.6 }],
  }));
  expect(await readFrameNumbers(await render({ source: 'numbers.mp4', segments }, SMALL))).toEqual(starts);
});

it('carries B-roll and a long fade across the join of two parts', async () => {
  const file = await render(
    {
      source: 'red.mp4',
      segments: [{ startMs: 0, endMs: 1000, holdMs: 16_000 }],
      overlays: [{ type: 'broll', source: 'numbers.mp4', clipAtMs: 7900, durationMs: 200, entrance: 'none' }],
      fadeOutMs: 16_000,
    },
    SMALL,
  );
  const frames = await readFrames(file, { width: 2, height: 36 });
  const lit = (frame) => numberIn((bit) => 3 * frames[frame].at(0, bit * 4 + 2)[1]);
  expect(countFrom(237, 7).map(lit)).toEqual([0, 1, 2, 3, 4, 5, 0]);
  const red = (frame) => frames[frame].at(0, 0)[0] / frames[0].at(0, 0)[0];
  for (const frame of [149, 236, 243, 389]) expect(red(frame)).toBeCloseTo((509 - frame) / 480, 1);
});
