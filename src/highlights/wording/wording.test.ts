import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { speak } from '../../testing/speak.ts';
import { readSentences } from '../../text/sentences/read-sentences.ts';
import { describeRanges } from '../describe-ranges.ts';
import { stressKeywords } from '../stress-keywords.ts';
import { usableHooks } from './choose-hook.ts';
import { clipId } from './clip-id.ts';
import { findLines } from './find-lines.ts';

const everything = { startMs: 0, endMs: 600_000 };
const describeRange = async (speech, range, firstIndex = 0) =>
  (await describeRanges(speech, [range], { firstIndex }))[0];
const hookOf = async (script: string, range = everything) =>
  (await describeRange({ ...speak(script), language: 'en' }, range)).hook;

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
    ['And the price is kind of the hardest part of the trade.', 'The price is the hardest part of the trade'],
  ])('finds a short, whole line in %j', (script, line) => {
    const { sentences, language } = readSentences({ ...speak(script), language: 'en' });
    expect(findLines(sentences[0], language).map(({ text }) => text)).toContain(line);
  });

  it.each([
    'If the delivery from the northern mill arrives late again this winter, the bakery will die.',
    'Some of the older critics in the county newspaper keep on saying that the bakery will die.',
    "After all the years of queues outside the front door I don't think the bakery will die.",
    'It is simply not true that bread is the biggest problem in the world.',
  ])('does not assert what is only supposed in %j', async (script) => {
    const { sentences, language } = readSentences({ ...speak(script), language: 'en' });
    expect(
      findLines(sentences[0], language)
        .map(({ text }) => text)
        .join('\n'),
    ).not.toMatch(/^(The bakery will die|Bread is)/m);
  });

  it.each([
    'For years my father said, cheap bread is the best bread.',
    'The advert on the bus is like, cheap bread is the best bread.',
    'We had this idea that cheap bread is the best bread.',
  ])('does not show what is only reported in %j, however sure the model is', (script) => {
    const hooksIn = (text: string) => {
      const { sentences, language } = readSentences({ ...speak(text), language: 'en' });
      const lines = findLines(sentences[0], language).map((line) => ({ ...line, harmless: 1, keep: 1 }));
      return usableHooks(lines, { name: 'english' }).map((line) => line.text);
    };
    for (const lead of ['After all these years,', 'Like,', 'I feel like'])
      expect(hooksIn(`${lead} cheap bread is the best bread.`)).toContain('Cheap bread is the best bread');
    expect(hooksIn(script)).not.toContain('Cheap bread is the best bread');
  });

  it.each([
    'Last spring Jill and I opened a second bakery.',
    'Then my older brother and I opened a second bakery.',
  ])('keeps both halves of the subject of %j', (script) => {
    const { sentences, language } = readSentences({ ...speak(script), language: 'en' });
    const lines = findLines(sentences[0], language).map(({ text }) => text);
    expect(lines.length).toBeGreaterThan(0);
    expect(lines).not.toContain('I opened a second bakery');
  });

  it('gives none when no line is short enough, and titles the clip by its subject', async () => {
    const script =
      'Stone ovens of the heavy kind built into the cellar walls of old town houses hold their heat longer than other stone ovens.';
    expect(await describeRange({ ...speak(script), language: 'en' }, everything)).toMatchObject({
      hook: '',
      title: 'Stone ovens',
    });
  });

  it('quotes no sentence that the range cuts short', async () => {
    const script = 'Why do most people fail at baking bread in their own kitchen?';
    const cut = await describeRange({ ...speak(script), language: 'en' }, { startMs: 0, endMs: 4000 });
    expect(cut).toMatchObject({ hook: '', otherHooks: [], description: '' });
    expect(await hookOf(script, { startMs: 1700, endMs: 9000 })).toBe('');
  });
});

describe('hashtags', () => {
  const filler = 'We went on with the day as we always do, and then we went home. '.repeat(9);
  const show = speak(
    ['Sourdough needs time.', 'Good sourdough is sour.', 'My belt broke. I sell sourdough.'].join(
      ` ${filler}`,
    ),
  );

  it('name what the recording comes back to, and not what is mentioned in passing', async () => {
    const { hashtags } = await describeRange(show, { startMs: show.words.at(-6).startMs, endMs: 600_000 });
    expect(hashtags).toEqual(['#Sourdough']);
  });

  it('do not name someone who is spoken of by a first name alone', async () => {
    const lines = [
      'I met Fritz when he was young.',
      'We owe Fritz his due.',
      'I loved Fritz, and he knew it.',
    ];
    const eulogy = speak(lines.join(` ${filler}`));
    expect((await describeRange(eulogy, everything)).hashtags).not.toContain('#Fritz');
    const travel = speak(
      lines
        .join(` ${filler}`)
        .replaceAll('Fritz', 'Lisbon')
        .replace(/\b(he|his)\b/g, 'it'),
    );
    expect((await describeRange(travel, everything)).hashtags).toContain('#Lisbon');
  });

  it('are left out of a clip that speaks of no such subject', async () => {
    expect((await describeRange(show, { startMs: 5000, endMs: 30_000 })).hashtags).toEqual([]);
  });
});

describe('describeRanges', () => {
  it('leaves the range alone and uses only its words', async () => {
    const range = { startMs: 3400, endMs: 9000 };
    const described = await describeRange(
      speak('Cats hate every cold bath. Sourdough bread is the best breakfast.'),
      range,
      2,
    );
    expect(described).toMatchObject({ id: expect.stringMatching(/^03-sourdough-bread/), segments: [range] });
  });

  it('names a range with no words by its number', async () => {
    expect(await describeRange(undefined, everything)).toMatchObject({
      id: '01-clip',
      title: 'Clip 1',
      hook: '',
      keywords: [],
    });
  });

  it('describes any text', async () => {
    const words = fc.array(
      fc.oneof(
        fc.string({ unit: 'grapheme' }),
        fc.constantFrom('the', 'bread', 'is', 'um,', 'so.', 'constructor', '日本'),
      ),
    );
    await fc.assert(
      fc.asyncProperty(words, async (texts) => {
        const timed = texts.map((text, at) => ({
          text: ` ${text}`,
          startMs: at * 300,
          endMs: at * 300 + 250,
        }));
        const { title, score, hook } = await describeRange({ words: timed, language: 'en' }, everything, 0);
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
