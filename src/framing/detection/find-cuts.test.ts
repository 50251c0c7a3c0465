import { expect, it } from 'vitest';
import { changeMeter, findCuts } from './find-cuts.ts';

/** Cuts in a second of flat pictures, each as bright as `levelAt` says. */
function cutsIn(levelAt: (frame: number) => number) {
  const measure = changeMeter();
  const changes = Array.from({ length: 30 }, (_, frame) => measure(new Uint8Array(16).fill(levelAt(frame))));
  return findCuts(changes, 30);
}

it('finds the first frame of a new shot, even between two that look alike', () => {
  expect(cutsIn((frame) => (frame < 11 ? 60 : frame < 23 ? 160 : 154))).toEqual([11, 23]);
});

it('finds a cut amid motion', () => {
  expect(cutsIn((frame) => 40 + 10 * (frame % 2) + (frame < 15 ? 0 : 90))).toEqual([15]);
});

it('takes neither a flash nor a fade for a cut', () => {
  expect(cutsIn((frame) => (frame === 12 ? 250 : 80))).toEqual([]);
  expect(cutsIn((frame) => 8 * frame)).toEqual([]);
});
