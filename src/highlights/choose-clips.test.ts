import { expect, it } from 'vitest';
import { BAKERY_SHOW, saidIn, speak } from '../testing/speak.ts';
import type { TimeRange } from '../text/word.ts';
import { findHighlights } from './select-highlights.ts';

it('does not choose again what an earlier clip says, where it is said twice', async () => {
  const once = speak(BAKERY_SHOW).words;
  const laterMs = once.at(-1)!.endMs + 2000;
  const words = [
    ...once,
    ...once.map((word) => ({ ...word, startMs: word.startMs + laterMs, endMs: word.endMs + laterMs })),
  ];
  const choose = async (exclude: TimeRange[], made?: TimeRange[][]) => {
    const [{ segments }] = await findHighlights(
      { words },
      { count: 1, min: 20, max: 35, mode: 'clips', exclude, made },
      {},
    );
    return { segments, text: saidIn(words, segments[0]) };
  };
  const first = await choose([]);
  const middle = first.text.slice(100, 160);
  expect((await choose(first.segments)).text).toContain(middle);
  expect((await choose(first.segments, [first.segments])).text).not.toContain(middle);
});
