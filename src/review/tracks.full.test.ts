import { expect, it } from 'vitest';
import { beeps, makeRecording } from '../testing/numbered-recording.ts';
import { CLIP, reviewFixture } from '../testing/review-fixture.ts';

const { at, open } = reviewFixture();

it("plays the tracks' mix, and edits a shot's camera and a track's start", async () => {
  await makeRecording(at('guest.mp4'), 'testsrc2=s=320x240:r=25:d=7', beeps(7));
  const tracks = [
    { id: 'host', source: CLIP.source },
    { id: 'guest', source: '../guest.mp4', offsetMs: 500 },
  ];
  const { page, ready, saved, choose } = await open([{ ...CLIP, tracks }]);
  await ready();
  await page.locator('.picture audio[src*="proxies"]').waitFor({ state: 'attached' });
  await page.getByText('Framing', { exact: true }).first().click();

  await page.getByLabel('Camera', { exact: true }).selectOption('guest');
  await page.getByLabel('Start of guest').fill('0.25');
  await page.keyboard.press('Enter');
  await choose('Stacked');
  await expect.poll(() => page.locator('.crop-editor').count()).toBe(2);
  const [clip] = await saved();
  expect(clip.tracks[1].offsetMs).toBe(250);
  expect(clip.crop).toMatchObject([
    { track: 'guest', layout: 'stacked', faces: [{ track: 'guest' }, { track: 'host' }] },
  ]);
});
