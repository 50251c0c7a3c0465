import { expect, it } from 'vitest';
import { clipResult } from './render-result.ts';

it("gives the finished clip's length, after speed, loops, holds and dissolves", () => {
  const segments = [
    { startMs: 0, endMs: 3000, speed: 2 },
    { startMs: 5000, endMs: 6000, loop: 2, holdMs: 500, crossfadeMs: 300 },
  ];
  expect(clipResult({ id: 'a', source: 'a.mp4', segments }).durationMs).toBe(3700);
});
