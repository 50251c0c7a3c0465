import { beforeAll, expect, it } from 'vitest';
import { renderPlan } from '../render/render-plan.ts';
import { makeRecording } from '../testing/numbered-recording.ts';
import { scratch } from '../testing/scratch.ts';
import { planClips } from './plan-clips.ts';

const at = scratch();
const options = { media: at('long.mp4'), out: at(), captions: false, crop: 'center' } as const;
const range = (seconds: number) => [{ startMs: 0, endMs: seconds * 1000 }];
beforeAll(() => makeRecording(options.media, 'color=gray:s=32x32:r=1:d=200', null));

it('writes the platform into the plan, and refuses a range that is too long for it', async () => {
  const { plan } = await planClips({ ...options, range: range(180), platform: 'reels' });
  expect(plan.clips[0].platform).toBe('reels');
  await expect(planClips({ ...options, range: range(190), platform: 'reels' })).rejects.toThrow(
    'The range 0-190 is 190 s, but the limit for Instagram Reels is 180 s.',
  );
});

it('holds a plan to the platform that it is rendered for', async () => {
  const { file } = await planClips({ ...options, range: range(190), platform: 'tiktok' });
  await expect(renderPlan(file, { platform: 'shorts' })).rejects.toThrow(
    /plan\.json: clips\[0\] is 190 s, but the limit for YouTube Shorts/,
  );
});
