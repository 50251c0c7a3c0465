import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { speak } from '../../testing/speak.ts';
import { describeRange } from '../describe-range.ts';
import { stressKeywords } from '../stress-keywords.ts';
import { clipId } from './clip-id.ts';

const everything = { startMs: 0, endMs: 600_000 };
const hookOf = (script: string) => describeRange({ ...speak(script), language: 'en' }, everything, 0).hook;

describe('hooks', () => {
  it.each([
    [
      'So, um, I think the the cheapest bread is, you know, never the best bread.',
      'The cheapest bread is never the best bread',
    ],
    [
      'We tried a dozen ovens over the following winter months, but the oldest oven never failed.',
      'The oldest oven never failed',
    ],
    [
      'The problem with cheap flour is the way the dough collapses after a long night in the fridge.',
      'The problem with cheap flour',
    ],
    [
      'Rye bread lasts for weeks because the acid in the dough slows the growth of mould on the crust.',
      'Why Rye bread lasts for weeks',
    ],
  ])('finds a short, whole line in %j', (script, hook) =>
    expect(hookOf(script).toLowerCase()).toBe(hook.toLowerCase()),
  );

  it.each([
    'If the delivery from the northern mill arrives late again this winter, the bakery will die.',
    'Some of the older critics in the county newspaper keep on saying that the bakery will die.',
    "After all the years of queues outside the front door I don't think the bakery will die.",
  ])('does not assert what is only supposed in %j', (script) =>
    expect(hookOf(script)).not.toMatch(/^The bakery will die/),
  );

  it('names the subject when no line is short enough', () => {
    expect(
      hookOf(
        'Stone ovens of the heavy kind built into the cellar walls of old town houses hold their heat longer than other stone ovens.',
      ),
    ).toBe('Stone ovens');
  });
});

describe('describeRange', () => {
  it('leaves the range alone and uses only its words', () => {
    const range = { startMs: 3400, endMs: 9000 };
    expect(
      describeRange(speak('Cats hate every cold bath. Sourdough bread is the best breakfast.'), range, 2),
    ).toMatchObject({
      id: '03-sourdough-bread-is-the-best-breakfast',
      segments: [range],
    });
  });

  it('names a range with no words by its number', () => {
    expect(describeRange(undefined, everything, 0)).toMatchObject({
      id: '01-clip',
      title: 'Clip 1',
      hook: '',
      keywords: [],
    });
  });

  it('describes any text', () => {
    const words = fc.array(
      fc.oneof(
        fc.string({ unit: 'grapheme' }),
        fc.constantFrom('the', 'bread', 'is', 'um,', 'so.', 'constructor', '日本'),
      ),
    );
    fc.assert(
      fc.property(words, (texts) => {
        const timed = texts.map((text, at) => ({
          text: ` ${text}`,
          startMs: at * 300,
          endMs: at * 300 + 250,
        }));
        const { title, score, hook } = describeRange({ words: timed, language: 'en' }, everything, 0);
        expect(title).not.toBe('');
        expect([...hook].length).toBeLessThanOrEqual(60);
        expect(score).toBeGreaterThanOrEqual(0);
      }),
      { seed: 2, numRuns: 150 },
    );
  });
});

it.each([
  ["L'été à Zürich", '01-lete-a-zurich'],
  ['../../etc: <a|b>?', '01-etc-a-b'],
  ['パン屋が失敗する', '01-パン屋が失敗する'],
  ['Мой хлеб', '01-мой-хлеб'],
  ['🎉', '01-clip'],
  ['Why does the map on my phone need Einstein at all?', '01-why-does-the-map-on-my-phone-need'],
])('makes a file name of %s', (title, id) => expect(clipId(0, title)).toBe(id));

it('stresses a few keywords, seconds apart, and whole phrases', () => {
  const { words } = speak(
    `Yeast, yeast and rye flour make bread. ${'We wait for the night to pass. '.repeat(2)}Rye flour is dark. ${'We wait for the yeast to wake up again. '.repeat(3)}`,
  );
  const stressed = stressKeywords(words, ['yeast', 'rye flour', '']).filter(({ emphasis }) => emphasis);
  expect(stressed.map(({ text }) => text.trim())).toEqual(['Yeast,', 'Rye', 'flour', 'yeast']);
  expect(words.some(({ emphasis }) => emphasis)).toBe(false);
});
