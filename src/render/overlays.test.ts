// Overlays, effects, grades and mattes: each is where it should be, and the same in both engines.
import { writeFileSync } from 'node:fs';
import sharp from 'sharp';
import { beforeAll, expect, it } from 'vitest';
import { countFrom, makeNumberedRecording, makeRecording, numberIn } from '../testing/numbered-recording.ts';
import { readFrames } from '../testing/read-video.ts';
import { scratch } from '../testing/scratch.ts';
import { testRenderer } from '../testing/test-renderer.ts';

const at = scratch();
const { render, compareEngines } = testRenderer(at());
const SMALL = { aspect: ['360x360'], quality: 'high' };
const SIZE = { width: 180, height: 180 };
const frameMs = (frames) => (frames * 1000) / 30;
const during = (first, frames = 1) => ({ clipAtMs: frameMs(first), durationMs: frameMs(frames) });
const clipOf = (source, frames) => ({ source, segments: [{ startMs: 0, endMs: frameMs(frames) }] });
const expectColor = (found, wanted, tolerance = 8) =>
  expect(
    Math.max(...found.map((value, channel) => Math.abs(value - wanted[channel]))),
    `${found}`,
  ).toBeLessThanOrEqual(tolerance);
const BT709 = 'format=gbrp,scale=out_color_matrix=bt709,format=yuv420p';
const SKIN = [200, 140, 110];

beforeAll(async () => {
  await makeRecording(at('skin.mp4'), `color=0xc88c6e:s=360x360:r=30:d=1,${BT709}`, null);
  await makeRecording(
    at('stripes.mp4'),
    "color=s=360x360:r=30:d=1,geq=lum='40+160*lt(mod(X,12),6)':cb=128:cr=128",
    null,
  );
  await makeNumberedRecording(at('numbers.mp4'), { seconds: 2 });
  await sharp({ create: { width: 60, height: 30, channels: 4, background: '#00ff0080' } }).toFile(
    at("it's [a] logo.webp"),
  );
});

it('stacks shapes, images, text and B-roll in order, on time and inside the safe area', async () => {
  const still = { entrance: 'none' };
  const { frames, mean, worst } = await compareEngines(
    {
      ...clipOf('skin.mp4', 10),
      overlays: [
        {
          type: 'box',
          fill: '#ff0000',
          color: '#ff0000',
          x: 0.5,
          y: 0.5,
          width: 0.8,
          ...still,
          ...during(1, 4),
        },
        {
          type: 'broll',
          source: 'numbers.mp4',
          startMs: 1000,
          x: 0.5,
          y: 0.5,
          width: 0.6,
          ...still,
          ...during(2, 2),
        },
        { type: 'circle', fill: '#0000ff', x: 0.7, y: 0.5, width: 0.15, ...still, ...during(3) },
        { type: 'image', source: "it's [a] logo.webp", x: 1, y: 0, width: 0.2 },
        { type: 'text', text: '<b>Hi</b>', boxColor: '#000000', y: 1, ...during(5, 5) },
        { type: 'emoji', text: '🔥', x: 0, y: 0, entrance: 'slide-up', ...during(5, 5) },
        { type: 'arrow', rotation: 45, ...during(6, 4) },
      ],
    },
    SMALL,
    SIZE,
  );
  expectColor(frames[0].at(90, 90), SKIN);
  expectColor(frames[1].at(90, 90), [255, 0, 0]);
  expectColor(frames[4].at(90, 90), [255, 0, 0]);
  expect([2, 3].map((frame) => numberIn((bit) => frames[frame].at(90, 60 + (bit + 0.5) * 6.7)[1]))).toEqual([
    30, 31,
  ]);
  expectColor(frames[3].at(126, 90), [0, 0, 255]);
  // Half see-through, and 10 px of these from the top and the side.
  expectColor(frames[9].at(166, 14), [100, 198, 55]);
  expectColor(frames[9].at(173, 14), SKIN);
  expectColor(frames[9].at(166, 7), SKIN);
  expect(countFrom(150, 18).some((y) => frames[9].at(76, y)[0] < 40)).toBe(true);
  expect(countFrom(170, 10).some((y) => frames[9].at(76, y)[0] < 150)).toBe(false);
  expect(mean).toBeLessThan(2.5);
  expect(worst).toBeLessThan(14);
});

it('fades B-roll in over the whole frame, and ends on a card', async () => {
  await sharp({ create: { width: 200, height: 100, channels: 3, background: '#0000ff' } }).toFile(
    at('sky.png'),
  );
  const { frames, mean } = await compareEngines(
    {
      source: 'skin.mp4',
      segments: [{ startMs: 0, endMs: frameMs(6), holdMs: frameMs(8) }],
      overlays: [
        { type: 'broll', source: 'sky.png', ...during(1, 4) },
        { type: 'card', text: 'Follow for more', clipAtMs: -frameMs(8) },
      ],
    },
    SMALL,
    SIZE,
  );
  expect(frames.slice(0, 6).map((frame) => Math.round(frame.at(2, 2)[0] / 100))).toEqual([2, 1, 0, 0, 1, 2]);
  expect(frames[13].at(2, 2)[0]).toBeLessThan(60);
  expect(countFrom(0, 180).some((x) => frames[13].at(x, 90)[2] > 220)).toBe(true);
  expect(mean).toBeLessThan(3);
});

it('changes colour for a time, on top of a grade', async () => {
  const { frames, mean } = await compareEngines(
    {
      ...clipOf('skin.mp4', 4),
      grade: 'cool',
      effects: [
        { type: 'color', saturation: 0, ...during(1) },
        { type: 'color', contrast: 1.3, brightness: -0.1, ...during(2) },
        { type: 'vignette', ...during(3) },
      ],
    },
    SMALL,
    SIZE,
  );
  const [graded, grey, punchy] = frames.map((frame) => frame.at(90, 90));
  expect(graded[0] - graded[2]).toBeLessThan(SKIN[0] - SKIN[2] - 15);
  expectColor(grey, [151, 151, 151], 4);
  expectColor(
    punchy,
    graded.map((value) => (value - 127.5) * 1.3 + 127.5 - 12.75),
    4,
  );
  expectColor(frames[3].at(90, 90), graded, 3);
  expect(frames[3].at(1, 1)[0]).toBeLessThan(graded[0] * 0.55);
  expect(mean).toBeLessThan(2.5);
});

it('applies a LUT as Windows saves it', async () => {
  const swapped = countFrom(0, 8).map((corner) => `${corner >> 2}\t${(corner >> 1) & 1}\t${corner & 1}`);
  const text = ['TITLE "Red, for blue"', '# a note', 'lut_3d_size 2', '', ...swapped].join('\r\n');
  writeFileSync(at("o'dd, name:.CUBE"), Buffer.from(`\ufeff${text}`, 'utf16le'));
  const { frames, mean } = await compareEngines(
    { ...clipOf('skin.mp4', 2), grade: "o'dd, name:.CUBE" },
    SMALL,
    SIZE,
  );
  expectColor(frames[1].at(90, 90), SKIN.toReversed(), 5);
  expect(mean).toBeLessThan(2.5);
});

const contrastAt = (frame, x, y) => {
  const row = countFrom(x, 12).map((column) => frame.at(column, y)[1]);
  return Math.max(...row) - Math.min(...row);
};

it('blurs and pixelates areas of the recording', async () => {
  const { frames, mean } = await compareEngines(
    {
      ...clipOf('stripes.mp4', 3),
      effects: [
        { type: 'blur', area: { x: 0, y: 0, width: 0.4, height: 0.4 }, ...during(1, 2) },
        { type: 'pixelate', area: { x: 0.6, y: 0.6, width: 4 / 15, height: 4 / 15 }, ...during(2) },
      ],
    },
    SMALL,
    SIZE,
  );
  const isSharp = (frame) =>
    [
      [30, 30],
      [90, 90],
      [126, 130],
    ].map(([x, y]) => contrastAt(frame, x, y) > 60);
  expect(frames.map(isSharp)).toEqual([
    [true, true, true],
    [false, true, true],
    [false, true, false],
  ]);
  expect(mean).toBeLessThan(5);
});

it('punches in about the subject, who stays in place', async () => {
  await makeRecording(at('spot.mp4'), 'color=black:s=640x360:r=30:d=1,drawbox=240:80:40:40:white:fill', null);
  const file = await render(
    {
      ...clipOf('spot.mp4', 20),
      crop: [{ atMs: 0, faces: [{ x: 260 / 640, y: 100 / 360, size: 0.1 }] }],
      effects: [{ type: 'zoom', amount: 1.5, ...during(2, 16) }],
    },
    SMALL,
  );
  const spots = (await readFrames(file, { width: 360, height: 360 })).map((frame) => {
    const lit = countFrom(0, 360).filter((x) => frame.at(x, 100)[1] > 128);
    return { width: lit.length, centre: (lit[0] + lit.at(-1) + 1) / 2 };
  });
  for (const { centre } of spots) expect(Math.abs(centre - 120)).toBeLessThanOrEqual(1.5);
  expect([1, 4, 10, 18].map((frame) => Math.round(spots[frame].width / 5) * 5)).toEqual([40, 50, 60, 40]);
});

it('puts an overlay behind the speaker and blurs the rest, given a matte', async () => {
  await makeRecording(at('matte.mp4'), 'color=black:s=180x180:r=30:d=1,drawbox=60:0:60:180:white:fill', null);
  const { frames, mean } = await compareEngines(
    {
      ...clipOf('stripes.mp4', 2),
      matte: { source: 'matte.mp4', blur: true },
      overlays: [
        { type: 'box', fill: '#ff0000', color: '#ff0000', y: 0.5, width: 0.8, height: 0.2, behind: true },
      ],
    },
    SMALL,
    SIZE,
  );
  expectColor(frames[1].at(40, 90), [255, 0, 0]);
  expect(contrastAt(frames[1], 84, 90)).toBeGreaterThan(150);
  expect(frames[1].at(90, 90)[0] - frames[1].at(90, 90)[1]).toBeLessThan(5);
  expect(contrastAt(frames[1], 20, 20)).toBeLessThan(30);
  expect(mean).toBeLessThan(5);
});
