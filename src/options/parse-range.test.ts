import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../errors.ts';
import { formatClock } from '../transcript/clock.ts';
import { parseRange } from './parse-range.ts';

it.each([
  ['83.9-96.4', 83_900, 96_400],
  ['1:23-1:36', 83_000, 96_000],
  ['90:00 – 1:30:00,5', 5_400_000, 5_400_500],
  ['0-10s', 0, 10_000],
])('reads %s', (text, startMs, endMs) => expect(parseRange(text)).toEqual({ startMs, endMs }));

it.each([
  '',
  '10',
  '10-',
  '-5-10',
  '1-2-3',
  'a-b',
  '1:75-3:00',
  '1:60:00-3:00:00',
  '20-10',
  '5-5',
  '1e3-1e4',
])('refuses %j, naming the flag', (text) => {
  expect(() => parseRange(text, '--exclude')).toThrow(InputError);
  expect(() => parseRange(text, '--exclude')).toThrow(`--exclude "${text}"`);
});

it('reads any time the same as seconds and as a clock', () => {
  fc.assert(
    fc.property(fc.nat(1e8), fc.integer({ min: 1, max: 1e7 }), (startMs, lengthMs) => {
      const endMs = startMs + lengthMs;
      expect(parseRange(`${startMs / 1000}-${formatClock(endMs)}`)).toEqual({ startMs, endMs });
    }),
    { seed: 1 },
  );
});
