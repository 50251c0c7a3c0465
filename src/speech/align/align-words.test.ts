import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BAKERY_SHOW, speak } from '../../testing/speak.ts';
import { alignWords } from './align-words.ts';
import { spreadWords, wordsOf } from './spread-words.ts';

const starts = (script: string, said: string) =>
  alignWords(wordsOf(script), speak(said, { wordMs: 400, pauseMs: 0 }).words)?.map(({ text, startMs }) => [
    text.trim(),
    startMs,
  ]);

it("keeps the user's spelling, and finds words that were heard differently", () => {
  expect(starts("Thou feed'st fifteen Lights", 'the intro music thou feedest 15 lights')).toEqual([
    ['Thou', 2200],
    ["feed'st", 2600],
    ['fifteen', 3000],
    ['Lights', 3400],
  ]);
});

it('matches Japanese by character, however it was split into words', () => {
  const heard = [
    { text: '東', startMs: 100, endMs: 200 },
    { text: '京に行く', startMs: 200, endMs: 600 },
  ];
  expect(alignWords(wordsOf('東京に行く。'), heard)?.map(({ startMs }) => startMs)).toEqual([100, 300, 400]);
});

it('reports a passage that was not heard at all', () => {
  const unheard: number[] = [];
  const script = wordsOf('How much does a cloud weigh? About as much as a hundred elephants. No way!');
  alignWords(script, speak('How much does a cloud weigh? No way!').words, ({ length }) =>
    unheard.push(length),
  );
  expect(unheard).toEqual([7]);
});

it('refuses another text', () => {
  expect(
    starts('From fairest creatures we desire increase', 'physics works and I am still alive'),
  ).toBeUndefined();
});

it('is not taken in by the common words of a long recording', () => {
  const script =
    'I have here a pendulum, and if I let it go from this height it will never come back to a point that is higher.';
  expect(starts(script, BAKERY_SHOW)).toBeUndefined();
});

it('keeps every word, in order, whatever the recogniser drops or garbles', () => {
  const { words } = speak(BAKERY_SHOW);
  const slips = fc.array(fc.constantFrom('drop', 'garble', '', '', '', '', ''), {
    minLength: words.length,
    maxLength: words.length,
  });
  fc.assert(
    fc.property(slips, (slip) => {
      const heard = words.flatMap((word, index) =>
        slip[index] === 'drop' ? [] : slip[index] ? { ...word, text: ' xq' } : word,
      );
      const aligned = alignWords(
        words.map((word) => ({ ...word, startMs: 0, endMs: 0 })),
        heard,
      )!;
      expect(aligned.map(({ text }) => text)).toEqual(words.map(({ text }) => text));
      expect(
        aligned.every(
          (word, index) => word.endMs >= word.startMs && word.startMs >= (aligned[index - 1]?.startMs ?? 0),
        ),
      ).toBe(true);
      const found = words.filter((word, index) => !slip[index] && word.startMs === aligned[index]!.startMs);
      expect(found.length / slip.filter((kind) => !kind).length).toBeGreaterThan(0.95);
    }),
    { seed: 1, numRuns: 15 },
  );
});

it('puts a pause at the punctuation near it', () => {
  const runs = [
    { startMs: 0, endMs: 1000 },
    { startMs: 2000, endMs: 3000 },
  ];
  expect(spreadWords(wordsOf('Well then, I go on a bit'), runs)[2]).toMatchObject({
    text: ' I',
    startMs: 2000,
  });
});
