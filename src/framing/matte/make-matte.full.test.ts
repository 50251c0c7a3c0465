import { readdirSync, statSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { planClips, renderPlan } from '../../index.ts';
import { readFrames } from '../../testing/read-video.ts';
import { scratch } from '../../testing/scratch.ts';
import { describeWithData, testData } from '../../testing/test-data.ts';

const at = scratch();
vi.stubEnv('REELWRIGHT_CACHE', at('cache'));
const SIZE = { width: 160, height: 90 };

it('says how to get the model when it may not be downloaded, before it opens the recording', async () => {
  vi.stubEnv('REELWRIGHT_NO_DOWNLOAD', '1');
  await expect(planClips({ media: at('none.mp4'), blurBackground: true, out: at('none') })).rejects.toThrow(
    /REELWRIGHT_NO_DOWNLOAD is set\.\nRun "npm install @mediapipe\/selfie_segmentation@/,
  );
  vi.stubEnv('REELWRIGHT_NO_DOWNLOAD', '');
});

describeWithData('a matte of a talk show', () => {
  const plan = (out: string) =>
    planClips({
      media: testData('footage/talk-show.mp4'),
      range: [{ startMs: 5000, endMs: 6000 }],
      captions: false,
      matte: 'auto',
      out: at(out),
    });

  it('holds the speaker alone, lets a box pass behind her, and is made once', async () => {
    const [clip] = (await plan('first')).plan.clips;
    const masks = await readFrames(at('first', clip.matte!.source), SIZE);
    expect(masks).toHaveLength(30);
    for (const mask of masks) {
      expect(Math.min(mask.at(77, 26)[0], mask.at(77, 70)[0])).toBeGreaterThan(240);
      expect(Math.max(mask.at(30, 20)[0], mask.at(120, 20)[0])).toBeLessThan(15);
    }

    const box = {
      type: 'box',
      fill: '#00ff00',
      color: '#00ff00',
      y: 0.29,
      width: 1.2,
      height: 0.2,
      behind: true,
    } as const;
    const { clips } = await renderPlan(
      { version: 1, clips: [{ ...clip, overlays: [box] }] },
      { baseDir: at('first'), out: at('first'), aspect: ['320x180'], quality: 'draft', contactSheet: false },
    );
    const frame = (await readFrames(clips[0].files[0].path, SIZE))[15];
    const isGreen = ([red, green]: number[]) => green > 200 && red < 80;
    expect([40, 77, 120].map((x) => isGreen(frame.at(x, 26)))).toEqual([true, false, true]);

    const cached = () =>
      readdirSync(at('cache/mattes')).map((name) => statSync(at('cache/mattes', name)).ino);
    const before = cached();
    expect((await plan('second')).plan.clips[0].matte).toEqual(clip.matte);
    expect(cached()).toEqual(before);
  });
});
