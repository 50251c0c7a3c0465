import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clipFrameRate } from '../clip/time/frame-rate.ts';
import { canDropFrames, formatTimecode, readTimecode } from './timecode.ts';

test.for([
  [29.97, 1799, '00:00:59;29'],
  [29.97, 1800, '00:01:00;02'],
  [29.97, 17_981, '00:09:59;29'],
  [29.97, 17_982, '00:10:00;00'],
  [29.97, 107_892, '01:00:00;00'],
  [29.97, 107_892, '00:59:56:12'],
  [59.94, 3600, '00:01:00;04'],
  [59.94, 215_784, '01:00:00;00'],
  [23.976, 86_400, '01:00:00:00'],
  [25, 25 * 86_400 + 1, '00:00:00:01'],
] as const)('at %d, frame %d is %s', ([fps, frame, text]) => {
  expect(formatTimecode(frame, { rate: clipFrameRate(fps), dropFrame: text.includes(';') })).toBe(text);
});

test('every frame of a day reads back from its timecode, and no dropped label is used', () => {
  const rates = fc.constantFrom(23.976, 25, 29.97, 30, 59.94).map((fps) => clipFrameRate(fps));
  fc.assert(
    fc.property(rates, fc.boolean(), fc.nat(2_000_000), (rate, drops, frame) => {
      const counting = { rate, dropFrame: drops && canDropFrames(rate) };
      const text = formatTimecode(frame, counting);
      expect(text).not.toMatch(/[1-9]:00;0[01]$/);
      expect(readTimecode(text, rate)).toEqual({ ...counting, frame });
    }),
    { seed: 1, numRuns: 2000 },
  );
});
