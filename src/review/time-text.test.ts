import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTime, timeText } from './time-text.ts';

test('a time that is shown can be typed back', () => {
  fc.assert(
    fc.property(fc.nat(24 * 3_600_000), (ms) => parseTime(timeText(ms, 3)) === ms),
    { seed: 9 },
  );
});

test('seconds and clock times are read, and nothing else', () => {
  expect(['83.9', '83,9', '.5', '1:23.9', '1:02:03'].map(parseTime)).toEqual([
    83_900, 83_900, 500, 83_900, 3_723_000,
  ]);
  expect(['', '-1', '-0:01', '1:', 'soon', '1e3'].map(parseTime)).toEqual(Array(6).fill(undefined));
});
