import { afterEach, expect, it, vi } from 'vitest';
import type { Doubt } from '../../clip/doubts.ts';
import { clipResult } from '../../render/render-result.ts';
import { printResult } from './print-result.ts';

afterEach(() => vi.restoreAllMocks());

function print(doubts: Doubt[] | undefined, json = false): string {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const clip = { source: 'a.mp4', segments: [{ startMs: 0, endMs: 2000 }] };
  const clips = [clipResult({ ...clip, id: 'one' }), clipResult({ ...clip, id: 'two', doubts })];
  printResult({ clips, failures: [] }, { json });
  return log.mock.lastCall![0];
}

it('says nothing of doubts when every clip is clean', () => {
  expect(print(undefined)).toBe('Clip  Length\none   2.0 s\ntwo   2.0 s');
});

it('marks a doubted clip, and lists what to look at and when', () => {
  const doubts = [
    { kind: 'sound', message: 'Very\u001b quiet.' },
    { kind: 'captions', message: 'A gap.', startMs: 61_400, endMs: 3_604_500 },
  ];
  expect(print(doubts).split('\n')).toEqual([
    'Clip  Length  Doubts',
    'one   2.0 s',
    'two   2.0 s   sound, captions',
    '',
    'Look at this clip before posting:',
    'two                Very  quiet.',
    '     1:01-1:00:05  A gap.',
  ]);
});

it('gives every clip a list in JSON, whole however long', () => {
  const doubts = Array.from({ length: 6 }, (_, at) => ({ kind: 'cut', message: `Cut ${at}.` }));
  expect(JSON.parse(print(doubts, true)).clips).toMatchObject([{ doubts: [] }, { doubts }]);
  expect(print(doubts)).toContain('2 more are in the plan.');
});
