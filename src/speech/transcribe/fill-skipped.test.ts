import { expect, it } from 'vitest';
import type { TimeRange } from '../../text/word.ts';
import { fillSkipped } from './fill-skipped.ts';

const bounds = { startMs: 0, endMs: 8000 };
const words = [0, 2500, 7500].map((startMs) => ({ text: ' word', startMs, endMs: startMs + 500 }));

it.each([
  [false, [500, 3000]],
  [true, [3000]],
])('goes back for a phrase, and in a first pass (%s) only for a sentence', async (isRough, starts) => {
  const asked: number[] = [];
  const hear = async (gap: TimeRange) => {
    asked.push(gap.startMs);
    return { words: [{ text: ' found', ...gap }], unheard: [] };
  };
  const heard = await fillSkipped(words, bounds, { runs: [bounds], doubtful: new Set(), hear, isRough });
  expect(asked).toEqual(starts);
  expect(heard.words).toHaveLength(words.length + starts.length);
});
