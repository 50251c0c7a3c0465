import { expect, test } from 'vitest';
import { parseByteRange } from './file-route.ts';

test('reads the ranges that players ask for', () => {
  const read = (header?: string) => Object.values(parseByteRange(header, 100) ?? {});
  expect(['bytes=0-9', 'bytes=90-', 'bytes=-5', 'bytes=5-999', 'bytes=-999'].map(read).join(' ')).toBe(
    '0,9 90,99 95,99 5,99 0,99',
  );
  expect([undefined, 'bytes=-', 'bytes=0-1,5-6'].flatMap(read)).toEqual([]);
  expect(() => read('bytes=100-')).toThrow('outside the file');
});
