import { expect, it } from 'vitest';
import { addDoubt } from './doubts.ts';
import { clipSchema, type ClipProps } from './schema/plan-schema.ts';

const clip: ClipProps = { id: 'a', source: 'a.mp4', segments: [{ startMs: 0, endMs: 9000 }] };
const gap = (startMs: number, endMs: number) => ({
  kind: 'captions' as const,
  message: 'Gap.',
  startMs,
  endMs,
});

it('keeps doubts in time order, with those about the whole clip first', () => {
  const whole = { kind: 'sound' as const, message: 'Quiet.' };
  const doubted = [gap(5000, 6000), whole, gap(1000, 2000)].reduce(addDoubt, clip);
  expect(doubted.doubts).toEqual([whole, gap(1000, 2000), gap(5000, 6000)]);
  expect(clip.doubts).toBeUndefined();
});

it('joins the same doubt over stretches that touch', () => {
  const doubted = [gap(1000, 2000), gap(3000, 4000), gap(2000, 3500)].reduce(addDoubt, clip);
  expect(doubted.doubts).toEqual([gap(1000, 4000)]);
});

it('writes only what a plan may hold', () => {
  const doubted = addDoubt(clip, { ...gap(-20, 1000.4), message: 'x'.repeat(2000) });
  expect(clipSchema.parse(doubted).doubts).toMatchObject([{ startMs: 0, endMs: 1000 }]);
});
