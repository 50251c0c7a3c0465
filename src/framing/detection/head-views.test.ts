import { expect, it } from 'vitest';
import { HEAD_SIZE } from '../models/build-head-encoder.ts';
import { chooseViews, isViewDue, pixelsOf, takeView, type HeadView } from './head-views.ts';

it.each([9, 60, 900, 54_000])('has few views of %i samples, and one near each wanted moment', (length) => {
  const seen = Array.from({ length }, (_, sample) => ({ sample }));
  const views: HeadView[] = [];
  for (const { sample } of seen) if (isViewDue(sample, views.length)) views.push({ sample, jpeg: '' });
  expect(views.length).toBeLessThan(50);
  const chosen = chooseViews(views, seen).map(({ sample }) => sample / length);
  expect(chosen.length).toBeLessThanOrEqual(4);
  for (const moment of [1 / 8, 3 / 8, 5 / 8, 7 / 8])
    expect(Math.min(...chosen.map((share) => Math.abs(share - moment)))).toBeLessThan(0.13);
});

it('keeps the head and the shoulders, the right way up', async () => {
  const size = { width: 400, height: 400 };
  const luma = new Uint8Array(400 * 400).fill(235, 0, 400 * 200).fill(16, 400 * 200);
  const grey = new Uint8Array(200 * 200).fill(128);
  const face = { x: 200, y: 160, side: 100, angle: 0.3 };
  const rgb = await pixelsOf(await takeView({ ...size, luma, blue: grey, red: grey }, face, 0));
  const greenAt = (row: number) => rgb[(row * HEAD_SIZE + 10) * 3 + 1];
  expect(rgb).toHaveLength(HEAD_SIZE * HEAD_SIZE * 3);
  expect(greenAt(HEAD_SIZE / 2 - 3)).toBeGreaterThan(0.95);
  expect(greenAt(HEAD_SIZE / 2 + 3)).toBeLessThan(0.05);
});
