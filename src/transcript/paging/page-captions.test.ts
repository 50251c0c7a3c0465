import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { buildTimeline } from '../../clip/time/timeline.ts';
import type { Word } from '../../text/word.ts';
import { pageCaptions } from './page-captions.ts';

const FPS = 30;

/** Words 300 ms apart. Tokens are parted by spaces, or by | in a script that has none. */
const say = (text: string, startMs = 0, more: Partial<Word> = {}): Word[] =>
  text.split(/(?= )|\|/).map((token, index) => ({
    text: index === 0 && !text.includes('|') ? ` ${token}` : token,
    startMs: startMs + index * 300,
    endMs: startMs + index * 300 + 280,
    ...more,
  }));

function page(
  captions: Word[],
  { maxWords = 4, maxCharacters = 26, ...fields } = {} as Limits & Partial<ClipProps>,
) {
  const clip = { id: 'a', source: 'a.mp4', segments: [{ startMs: 0, endMs: 60_000 }], captions, ...fields };
  return pageCaptions(clip, buildTimeline(clip, FPS), { maxWords, maxCharacters });
}
type Limits = { maxWords?: number; maxCharacters?: number };

const texts = (...given: Parameters<typeof page>) => page(...given).map(({ text }) => text);

describe('where pages break', () => {
  it('is at the ends of sentences and clauses', () => {
    expect(texts(say('It works. Nobody knows why, but we use it'))).toEqual([
      'It works.',
      'Nobody knows why,',
      'but we use it',
    ]);
  });

  it('is not after an article or a preposition, where there is a choice', () => {
    const pages = texts(say('She walked to the station in the rain with a friend from the office'));
    expect(pages.filter((text) => /\b(the|a|to|in|with|from)$/.test(text))).toEqual([]);
  });

  it.each([1, 2, 3, 4])('is never after a title or an initial, at %i words a page', (maxWords) => {
    const pages = texts(say('We then asked Dr. Okafor and Mrs. Lee about John F. Kennedy'), { maxWords });
    expect(pages.filter((text) => /(Dr|Mrs|F)\.$/.test(text))).toEqual([]);
    expect(pages.length).toBeGreaterThan(2);
  });

  it('is at every change of speaker', () => {
    const pages = page([...say('I think', 0, { speaker: 'A' }), ...say('no way', 600, { speaker: 'B' })]);
    expect(pages).toMatchObject([
      { text: 'I think', speakerIndex: 0 },
      { text: 'no way', speakerIndex: 1 },
    ]);
  });

  it('is at every cut, in the order that segments play', () => {
    const segments = [
      { startMs: 900, endMs: 1200 },
      { startMs: 0, endMs: 600 },
    ];
    expect(page(say('one two three four'), { segments })).toMatchObject([
      { text: 'four', from: 0, to: 9 },
      { text: 'one two', from: 9, to: 27 },
    ]);
  });

  it('is where the plan asks, and at a long pause', () => {
    const [first, ...rest] = say('so that is');
    expect(texts([{ ...first!, pageBreakAfter: true }, ...rest, ...say('it', 3000)])).toEqual([
      'so',
      'that is',
      'it',
    ]);
  });

  it('is not before a Japanese particle or mark, and adds no spaces', () => {
    const pages = texts(say('今日|は|天気|が|いい|ので|、|公園|に|行き|ました|。'), { maxCharacters: 12 });
    expect(pages.join('')).toBe('今日は天気がいいので、公園に行きました。');
    expect(pages.filter((text) => /^[はがに、。]|^ました/.test(text))).toEqual([]);
  });

  it('is not inside a word that came a character at a time', () => {
    const pages = texts(
      say([...'来週の会議でプロジェクトの予算と12週間の計画を説明します'].join('|').replace('1|2', '12')),
      { maxCharacters: 20 },
    );
    for (const word of ['会議', 'プロジェクト', '予算', '12週間', '計画', '説明'])
      expect(pages.filter((text) => text.includes(word))).toHaveLength(1);
  });
});

describe('when pages show', () => {
  it('bridges a short silence, and clears the screen in a long one', () => {
    const [first, second, third] = page([...say('Yes.'), ...say('Really.', 1050), ...say('Good.', 5000)]);
    expect(first!.to).toBe(second!.from);
    expect(second!.to).toBe(50);
    expect(third!.from).toBe(150);
  });

  it('keeps every word once and in order, lit on its frame, with no overlap and no flicker', () => {
    const spoken = fc.record({
      text: fc.constantFrom(' a', ' the', ' Dr.', ' word', ' stop.', ' well,', ' extraordinarily'),
      pauseMs: fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 1500 })),
      lengthMs: fc.integer({ min: 70, max: 600 }),
      speaker: fc.constantFrom('A', 'A', 'A', 'B'),
    });
    const check = fc.property(
      fc.array(spoken, { maxLength: 25 }),
      fc.integer({ min: 1, max: 8 }),
      (drafts, maxWords) => {
        let atMs = 0;
        const words = drafts.map(({ pauseMs, lengthMs, ...word }) => ({
          ...word,
          startMs: (atMs += pauseMs),
          endMs: (atMs += lengthMs),
        }));
        const pages = page(words, { maxWords });
        expect(
          pages.flatMap(({ words, speaker }) => words.map(({ text, from }) => [text, from, speaker])),
        ).toEqual(
          words.map(({ text, startMs, speaker }) => [
            text.trim(),
            Math.round((startMs * FPS) / 1000),
            speaker,
          ]),
        );
        pages.forEach(({ from, to, words }, index) => {
          expect([from, ...words.map((word) => word.to)]).toEqual([...words.map((word) => word.from), to]);
          const blank = (pages[index + 1]?.from ?? to) - to;
          expect(blank === 0 || blank > FPS / 3).toBe(true);
        });
      },
    );
    fc.assert(check, { seed: 6, numRuns: 200 });
  });
});

describe('the words of a page', () => {
  it('run right to left in Arabic, with a Latin name and its number left to right', () => {
    const [{ direction, words }] = page(say('iPhone 15 هو الأفضل'), { maxCharacters: 40 });
    expect([direction, ...words.map((word) => word.direction)]).toEqual(['rtl', 'ltr', 'ltr', 'rtl', 'rtl']);
  });

  it('get back a Thai vowel that a tokenizer cut off', () => {
    expect(page(say('สว|ัสดี|ครับ'))[0]!.words.map(({ text }) => text)).toEqual(['สวั', 'สดี', 'ครับ']);
  });

  it('keep markup as typed', () => {
    expect(texts(say('<b>hi</b> {\\an8}'))).toEqual(['<b>hi</b> {\\an8}']);
  });

  it('take styles by text and by time, the later range winning', () => {
    const wordStyles = [
      { text: 'new york', color: 'red', italic: true },
      { startMs: 600, endMs: 1200, color: 'blue' },
    ];
    expect(page(say('In New York today'), { wordStyles })[0]!.words.map(({ style }) => style)).toEqual([
      undefined,
      { color: 'red', italic: true },
      { color: 'blue', italic: true },
      { color: 'blue' },
    ]);
  });

  it('are masked where the plan marks them censored', () => {
    expect(texts(say('darn!', 0, { censored: true }))).toEqual(['d***!']);
  });
});
