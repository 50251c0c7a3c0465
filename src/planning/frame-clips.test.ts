import { expect, it, vi } from 'vitest';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { frameClips, type FrameClipsOptions } from './frame-clips.ts';

/** There is no such file, so any analysis would fail. */
const media = { file: 'absent.mp4', video: { width: 1920, height: 1080 } } as MediaInfo;
const clip: ClipProps = { id: 'a', source: 'absent.mp4', segments: [{ startMs: 2000, endMs: 9000 }] };
const frame = async (options: Partial<FrameClipsOptions>) =>
  (await frameClips({ media, clips: [clip], outDir: 'absent', ...options })).clips[0];

it.each([
  ['left', 0.25],
  ['center', 0.5],
  [0.62, 0.62],
] as const)('skips analysis for a crop of %s', async (crop, x) => {
  expect((await frame({ crop })).crop).toEqual([{ atMs: 2000, x, y: 0.5, zoom: 1 }]);
});

it('never replaces keyframes that are already there', async () => {
  const written = { ...clip, crop: [{ atMs: 0, x: 0.1 }] };
  expect(await frame({ clips: [written] })).toEqual(written);
  expect(await frame({ clips: [written], crop: 'right' })).toEqual(written);
});

it('fits the frame on a colour without looking for faces, and refuses a layout that needs them', async () => {
  const { crop } = await frame({ crop: 'center', layout: 'fit', ground: '#101820' });
  expect(crop).toMatchObject([{ layout: 'fit', ground: '#101820' }]);
  await expect(frame({ crop: 'center', layout: 'grid' })).rejects.toThrow('The grid layout needs faces');
});

it('says which labels there are when a name matches none', async () => {
  const onWarning = vi.fn();
  const words = [{ text: ' Hello', startMs: 3000, endMs: 3400, speaker: 'S1' }];
  const speakers = { S1: { name: 'Host' }, B: { name: 'Guest' } };
  const { lowerThirds } = await frame({ crop: 'center', words, speakers, onWarning });
  expect(lowerThirds).toMatchObject([{ name: 'Host', atMs: 3000 }]);
  expect(onWarning).toHaveBeenCalledWith(expect.stringMatching(/labelled B[^]*here are: S1/));
});

it('crops at the centre, with one warning, where the runtime for faces cannot be loaded', async ({
  onTestFinished,
}) => {
  vi.stubEnv('REELWRIGHT_ONNX_RUNTIME', 'nowhere');
  onTestFinished(() => void vi.unstubAllEnvs());
  const onWarning = vi.fn();
  expect(await frame({ onWarning })).toEqual(await frame({ crop: 'center' }));
  expect(onWarning.mock.calls).toEqual([
    [expect.stringMatching(/centre.*"nowhere", which cannot be loaded/)],
  ]);
});
