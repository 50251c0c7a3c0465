import { execFile } from 'node:child_process';
import { mkdir, writeFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import sharp from 'sharp';
import { beforeAll, expect, it } from 'vitest';
import { ffmpeg } from '../../media/ffmpeg.ts';
import { checkTemplate } from '../../style/check-template.ts';
import { makeRecording } from '../../testing/numbered-recording.ts';
import { readFrames, readSamples, toneLevel, type Frame } from '../../testing/read-video.ts';
import { scratch } from '../../testing/scratch.ts';
import { testRenderer } from '../../testing/test-renderer.ts';

const at = scratch();
const { render } = testRenderer(at());
beforeAll(async () => {
  await mkdir(at('public/sounds'), { recursive: true });
  await writeFile(at('package.json'), '{ "private": true }');
  const packages = ['tailwindcss@4', 'lottie-web@5', '@remotion/lottie@4'];
  await promisify(execFile)(
    'npm',
    ['install', '--legacy-peer-deps', '--no-audit', '--prefer-offline', ...packages],
    { cwd: at() },
  );
  await makeRecording(at('grey.mp4'), 'color=gray:s=160x160:r=24:d=1', null);
  await ffmpeg(['-f', 'lavfi', '-i', 'sine=880:d=1', at('public/sounds/ding.wav')]);
  await sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } }).toFile(
    at('public/logo.png'),
  );
}, 300_000);

async function renderIn(name: string, code: string) {
  await writeFile(at(name), code);
  const captions = [' One', ' two'].map((text, index) => ({
    text,
    startMs: index * 500,
    endMs: index * 500 + 500,
  }));
  const clip = { source: 'grey.mp4', segments: [{ startMs: 0, endMs: 1000 }], captions, template: name };
  const file = await render(clip, { aspect: ['216x216'] });
  return { file, frames: await readFrames(file, { width: 216, height: 216 }) };
}

const colorAt = (frame: Frame, x: number, y: number) =>
  frame
    .at(x, y)
    .map((value) => Math.round(value / 127))
    .join('');

it('takes a Caption[] component with Tailwind, staticFile, viewport units and <Audio>', async () => {
  await writeFile(at('look.css'), '@import "tailwindcss";\n@theme { --color-brand: #00ff00; }');
  const { file, frames } = await renderIn(
    'ecosystem.tsx',
    `import { Audio, Img, Sequence, staticFile } from 'remotion';
     import { fromCaptions } from 'reelwright/template';
     import './look.css';
     export default fromCaptions(({ captions }) => (
       <Sequence from={captions[1].startMs * 0.024}>
         <div className="absolute top-0 h-[25vh] w-1/2 bg-brand" />
         <Img src={staticFile('logo.png')} style={{ position: 'absolute', right: 0, bottom: 0, width: '25vw' }} />
         <Audio src={staticFile('sounds/ding.wav')} volume={(frame) => (frame < 6 ? 1 : 0.25)} />
       </Sequence>
     ));`,
  );
  expect([colorAt(frames[11], 50, 46), colorAt(frames[12], 50, 46), colorAt(frames[12], 50, 62)]).toEqual([
    '111',
    '020',
    '111',
  ]);
  expect([colorAt(frames[12], 170, 200), colorAt(frames[12], 154, 200)]).toEqual(['200', '111']);
  const samples = await readSamples(file);
  const [before, loud, soft] = [0.2, 0.55, 0.82].map((from) => toneLevel(samples, 880, from, from + 0.15));
  expect(before).toBeLessThan(0.001);
  expect(loud).toBeGreaterThan(0.05);
  expect(soft / loud).toBeCloseTo(0.25, 1);
});

it('plays a Lottie animation', async () => {
  const still = (k: unknown) => ({ a: 0, k });
  const ease = { i: { x: 1, y: 1 }, o: { x: 0, y: 0 } };
  const slide = {
    a: 1,
    k: [
      { t: 0, s: [0, 0, 0], ...ease },
      { t: 24, s: [80, 0, 0] },
    ],
  };
  const ks = { o: still(100), r: still(0), p: slide, a: still([0, 0, 0]), s: still([100, 100, 100]) };
  const layers = [{ ty: 1, sc: '#0000ff', sw: 20, sh: 20, ip: 0, op: 24, st: 0, ks }];
  await writeFile(
    at('slide.json'),
    JSON.stringify({ v: '5.7.0', fr: 24, ip: 0, op: 24, w: 100, h: 100, layers }),
  );
  const { frames } = await renderIn(
    'lottie.tsx',
    `import { Lottie } from '@remotion/lottie';
     import { defineTemplate } from 'reelwright/template';
     import slide from './slide.json';
     export default defineTemplate({ Overlay: () => <Lottie animationData={slide} /> });`,
  );
  expect([frames[0], frames[12]].map((frame) => [colorAt(frame, 20, 20), colorAt(frame, 108, 20)])).toEqual([
    ['002', '111'],
    ['111', '002'],
  ]);
});

it('names the nearest file for a misspelt staticFile', async () => {
  await writeFile(at('slip.tsx'), `import { staticFile } from 'remotion'; staticFile('lgo.png');`);
  await expect(checkTemplate({ template: 'slip.tsx' }, String, at())).rejects.toThrow(
    /lgo\.png[^]*logo\.png/,
  );
});
