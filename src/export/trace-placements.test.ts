import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fewestKeyframes } from './trace-placements.ts';

const track = (xs: number[]) => xs.map((x, frame) => ({ frame, x, y: 0, width: 100 }));

test.for([
  ['a camera at rest', [5, 5, 5, 5], [0]],
  ['a cut', [0, 0, 0, 90, 90, 90], [0, 2, 3]],
  ['a steady pan', [0, 10, 20, 30, 30], [0, 3]],
] as [string, number[], number[]][])('%s needs few keyframes', ([, xs, frames]) => {
  expect(fewestKeyframes(track(xs)).map(({ frame }) => frame)).toEqual(frames);
});

test('straight lines between the keyframes pass within half a pixel of every frame', () => {
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(0, 0, 0.3, -0.3, 1, 40), { minLength: 1, maxLength: 60 }),
      (steps) => {
        let x = 0;
        const all = track(steps.map((step) => (x += step)));
        const kept = fewestKeyframes(all);
        for (const { frame, x } of all) {
          const before = kept.findLast((each) => each.frame <= frame);
          const after = kept.find((each) => each.frame > frame) ?? { frame: Infinity, x: before.x };
          const drawn =
            before.x + ((after.x - before.x) * (frame - before.frame)) / (after.frame - before.frame);
          expect(Math.abs(drawn - x)).toBeLessThan(0.501);
        }
      },
    ),
    { seed: 1 },
  );
});
