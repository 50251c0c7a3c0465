import { expect, it } from 'vitest';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { doubtPlacement } from './doubt-placement.ts';

const FOOTAGE = { 'a.mp4': { width: 1920, height: 1080, fps: 30, files: [] } };
const clip: ClipProps = {
  id: 'a',
  source: 'a.mp4',
  segments: [{ startMs: 60_000, endMs: 66_000 }],
  captions: [0, 1, 2, 3, 4, 5].map((at) => ({
    text: ' Word.',
    startMs: 60_000 + at * 1000,
    endMs: 61_000 + at * 1000,
  })),
  crop: [{ atMs: 0, faces: [{ x: 0.5, y: 0.35, size: 0.25 }] }],
  hook: { text: 'A hook' },
};

it('has no doubt about a clip with room for everything', () => {
  expect(doubtPlacement(clip, FOOTAGE).doubts).toBeUndefined();
});

it("says in which aspects, and when in the recording, the picture's own text had to be covered", () => {
  const page = { kind: 'text', x: 0, y: 0, width: 1, height: 1, startMs: 64_000, endMs: 65_000 } as const;
  expect(doubtPlacement({ ...clip, areas: [page] }, FOOTAGE).doubts).toEqual(
    ['9:16', '16:9', '1:1'].map((aspect) => ({
      kind: 'text',
      message: `In ${aspect}, the captions cover the picture's own text.`,
      startMs: 64_000,
      endMs: 65_000,
      aspect,
    })),
  );
});

it('doubts a face that fills the frame', () => {
  const crop = [{ atMs: 0, faces: [{ x: 0.5, y: 0.5, size: 1.1 }] }];
  const messages = doubtPlacement({ ...clip, crop }, FOOTAGE).doubts!.map(({ message }) => message);
  expect(messages).toContain('In 9:16, the captions cover part of a face.');
});
