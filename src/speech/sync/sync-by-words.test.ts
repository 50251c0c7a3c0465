import { expect, it } from 'vitest';
import { followWords } from './sync-by-words.ts';

const cue = (text: string, startMs: number, endMs: number) => ({
  text,
  startMs,
  endMs,
  words: text.startsWith('[') ? [] : [{ text, startMs, endMs }],
});

it('keeps reading time where there is room, and moves a sound with the cue before it', () => {
  const cues = [cue('One', 5000, 7000), cue('Two', 7000, 9000), cue('[door]', 9500, 10_000)];
  const moved = followWords(cues, [cue('One', 1000, 1400), cue('Two', 2500, 3000)]);
  expect(moved.map(({ startMs, endMs }) => [startMs, endMs])).toEqual([
    [1000, 2500],
    [2500, 4500],
    [5000, 5500],
  ]);
});
