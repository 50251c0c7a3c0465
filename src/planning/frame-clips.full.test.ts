import { readdir } from 'node:fs/promises';
import path from 'node:path';
import sharp from 'sharp';
import { expect, it, vi } from 'vitest';
import { PACKAGE_ROOT } from '../files/package-root.ts';
import { cacheDir } from '../files/cache-dir.ts';
import { ffmpeg, fileArg } from '../media/ffmpeg.ts';
import { probeMedia } from '../media/probe/probe-media.ts';
import { beeps, makeRecording } from '../testing/numbered-recording.ts';
import { scratch } from '../testing/scratch.ts';
import { frameClips, type FrameClipsOptions } from './frame-clips.ts';

const at = scratch();
vi.stubEnv('REELWRIGHT_CACHE', at('cache'));
const DEMO = path.join(PACKAGE_ROOT, 'public/demo/demo.mp4');

async function frame(
  source: string,
  startMs: number,
  endMs: number,
  options: Partial<FrameClipsOptions> = {},
) {
  const clips = [{ id: 'a', source, segments: [{ startMs, endMs }] }];
  return (await frameClips({ media: await probeMedia(source), clips, outDir: at(), ...options })).clips[0];
}

it('cuts from the host to the guest by their lips, names and pictures them, and looks only once', async () => {
  const speakers = { A: { name: 'Host' }, B: { name: 'Guest', title: 'Author' } };
  const clip = await frame(DEMO, 3000, 9000, { speakers });
  expect(clip.crop).toMatchObject([
    { atMs: 3000, x: expect.closeTo(0.28, 1), speaker: 'A' },
    { atMs: expect.closeTo(6095, -3), x: expect.closeTo(0.72, 1), speaker: 'B', transition: 'cut' },
  ]);
  expect(clip.lowerThirds).toMatchObject([{ name: 'Host' }, { name: 'Guest', atMs: clip.crop![1].atMs }]);
  expect(clip.speakers).toMatchObject([
    { id: 'A', face: '1' },
    { id: 'B', face: '2' },
  ]);
  for (const { thumbnail } of clip.speakers!) {
    expect(await sharp(at(thumbnail!)).metadata()).toMatchObject({ format: 'jpeg', width: 192 });
  }

  const stacked = await frame(DEMO, 3000, 9000, { layout: 'stacked' });
  expect(stacked.crop!.map(({ layout }) => layout)).toEqual(['stacked', 'stacked']);
  expect(await readdir(cacheDir('framing'))).toHaveLength(1);
});

it('zooms past black bars', async () => {
  const filters = ['-vf', 'scale=640:270,pad=640:360:0:45', '-preset', 'ultrafast'];
  await ffmpeg(['-ss', '2', '-t', '2', '-i', fileArg(DEMO), ...filters, fileArg(at('bars.mp4'))]);
  expect((await frame(at('bars.mp4'), 0, 2000)).crop).toMatchObject([{ zoom: expect.closeTo(1.34, 1) }]);
});

it('fits the whole frame where there is no face, and says that a forced layout had none', async () => {
  const onWarning = vi.fn();
  const source = await makeRecording(at('pattern.mp4'), 'testsrc2=s=320x180:r=25:d=1', beeps(1));
  const clip = await frame(source, 0, 1000, { layout: 'stacked', onWarning });
  expect(clip.crop).toMatchObject([{ layout: 'fit' }]);
  expect(onWarning).toHaveBeenCalledWith(expect.stringContaining('never shows enough faces'));
});
