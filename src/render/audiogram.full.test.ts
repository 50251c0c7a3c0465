import { writeFile } from 'node:fs/promises';
import { beforeAll, expect, it } from 'vitest';
import { ffmpeg } from '../media/ffmpeg.ts';
import { makeClips } from '../jobs/make-clips.ts';
import { readFrames, readSamples, toneLevel, type Frame } from '../testing/read-video.ts';
import { scratch } from '../testing/scratch.ts';
import { testRenderer } from '../testing/test-renderer.ts';

const at = scratch();
const { compareEngines } = testRenderer(at());
const size = { width: 360, height: 360 };

// Silent but for a tone from 2 s on, with blue art in its tags.
beforeAll(async () => {
  const inputs = [`aevalsrc='0.3*sin(2*PI*300*t)*gte(t,2)':d=3`, 'color=blue:s=200x200:d=0.04'];
  const art = ['-map', '0', '-map', '1', '-c:v', 'mjpeg', '-disposition:v', 'attached_pic'];
  await ffmpeg([...inputs.flatMap((input) => ['-f', 'lavfi', '-i', input]), ...art, at('show.mp3')]);
});

const count = ({ data }: Frame, color: number[]) =>
  data.filter(
    (_, index) => index % 3 === 0 && color.every((value, part) => Math.abs(data[index + part] - value) < 50),
  ).length;

it('makes an audiogram of a recording of sound alone: its art, and a spectrum in step with the sound', async () => {
  await writeFile(at('green.json'), JSON.stringify({ extends: 'clean', accentColor: '#00ff00' }));
  const { clips } = await makeClips({
    media: at('show.mp3'),
    range: [{ startMs: 1500, endMs: 2500 }],
    template: at('green.json'),
    captions: false,
    progressBar: false,
    title: 'Episode one',
    aspect: ['360x360'],
    out: at('out'),
  });
  const [{ path, engine }] = clips[0].files;
  expect(engine).toBe('fast');
  const frames = await readFrames(path, size);
  expect(frames).toHaveLength(30);
  expect(count(frames[0], [0, 0, 255])).toBeGreaterThan(10_000);
  expect(count(frames[0], [255, 255, 255])).toBeGreaterThan(300);
  const [silent, before, during] = [0, 13, 16].map((frame) => count(frames[frame], [0, 255, 0]));
  expect(before).toBeLessThan(silent + 150);
  expect(during).toBeGreaterThan(silent + 600);
  expect(toneLevel(await readSamples(path), 300, 0.6, 0.9)).toBeGreaterThan(0.05);
});

it.each(['waveform', 'ribbon'] as const)('draws the %s alike in both engines', async (visual) => {
  const { mean, worst } = await compareEngines(
    {
      source: 'show.mp3',
      segments: [{ startMs: 1950, endMs: 2120 }],
      audiogram: { visual, title: 'Episode one' },
    },
    { aspect: ['360x360'], quality: 'high' },
    size,
  );
  expect(mean).toBeLessThan(2.5);
  expect(worst).toBeLessThan(20);
});
