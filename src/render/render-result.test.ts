import { expect, it } from 'vitest';
import { clipResult } from './render-result.ts';

it("gives the finished clip's length, after speed, loops, holds and dissolves", () => {
  const segments = [
    { startMs: 0, endMs: 3000, speed: 2 },
    { startMs: 5000, endMs: 6000, loop: 2, holdMs: 500, crossfadeMs: 300 },
  ];
  expect(clipResult({ id: 'a', source: 'a.mp4', segments }).durationMs).toBe(3700);
});

it('leaves out the doubts about a shape that was not rendered', () => {
  const doubts = ([undefined, '9:16', '1:1'] as const).map((aspect) => ({
    kind: 'text',
    message: '',
    aspect,
  }));
  const clip = { id: 'a', source: 'a.mp4', segments: [{ startMs: 0, endMs: 1000 }], doubts };
  const file = { aspect: '720x1280', path: '/a.mp4', engine: 'fast', cached: false } as const;
  expect(clipResult(clip, [file]).doubts).toEqual(doubts.slice(0, 2));
  expect(clipResult(clip).doubts).toEqual(doubts);
});
