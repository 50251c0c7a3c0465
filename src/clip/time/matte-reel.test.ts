import { expect, it } from 'vitest';
import { buildScene } from '../scene.ts';
import { sourceFrameAt, takeAt } from './timeline.ts';

const video = { width: 1920, height: 1080, fps: 10, files: [] };

it('finds each frame in a matte that holds only some stretches, and is white outside them', () => {
  const ranges = [
    { startMs: 60_000, endMs: 60_500 },
    { startMs: 90_000, endMs: 91_000 },
  ];
  const segments = [
    { startMs: 90_200, endMs: 90_800, speed: 2 },
    { startMs: 60_300, endMs: 60_700 },
  ];
  const clip = { id: 'a', source: 'a.mp4', segments, matte: { source: 'm.mp4', ranges } };
  const matte = buildScene(clip, '1:1', { 'a.mp4': video, 'm.mp4': video }).matte!;
  const shown = Array.from({ length: matte.to }, (_, frame) => {
    const { panes, color } = matte.pictureAt(frame);
    return panes.length > 0 ? sourceFrameAt(takeAt(matte.takes, frame), frame) : color;
  });
  expect(shown).toEqual([7, 9, 11, 3, 4, '#ffffff', '#ffffff']);
});
