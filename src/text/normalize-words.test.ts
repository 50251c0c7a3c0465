import fc from 'fast-check';
import { expect, test } from 'vitest';
import { normalizeWords } from './normalize-words.ts';

const tokens = (texts: string[]) =>
  texts.map((text, index) => ({ text, startMs: index * 100, endMs: index * 100 + 90 }));

test.for([
  ['joins the parts of a word', [' un', 'believ', 'able', ',', ' right'], [' unbelievable,', ' right']],
  ['adds spaces that were all left out', ['Hello', ',', 'big', 'world'], [' Hello,', ' big', ' world']],
  [
    'is not misled by one stray space',
    ['Every', 'other', ' space', 'was', 'forgotten', 'here'],
    [' Every', ' other', ' space', ' was', ' forgotten', ' here'],
  ],
  ['moves a trailing space', ['I ', 'think ', 'so'], [' I', ' think', ' so']],
  ['takes a space from a token of its own', ['well', '-known', ' ', 'fact'], [' well-known', ' fact']],
  ["keeps French's space before a mark", [' jamais', ' ?', ' Non', ' .'], [' jamais ?', ' Non.']],
  [
    'leaves Japanese apart and unspaced',
    ['これ', 'は', 'AI', 'です', '。'],
    ['これ', 'は', 'AI', 'です', '。'],
  ],
  ['removes spaces padded between Chinese tokens', [' 你', ' 好', ' 吗'], ['你', '好', '吗']],
  ["keeps Thai's space between phrases", ['สวัสดี', 'ครับ', ' วันนี้'], ['สวัสดี', 'ครับ', ' วันนี้']],
  ['spaces Korean', ['안녕', '하세요'], [' 안녕', ' 하세요']],
] as [string, string[], string[]][])('%s', ([, given, wanted]) => {
  expect(normalizeWords(tokens(given)).map(({ text }) => text)).toEqual(wanted);
});

test('a joined word spans its parts and keeps their fields', () => {
  const [first, second] = tokens([' ca', 'fé']);
  expect(
    normalizeWords([
      { ...first, speaker: 'A', confidence: 0.9 },
      { ...second, emphasis: true, pageBreakAfter: true, confidence: 0.4 },
    ]),
  ).toEqual([
    {
      text: ' café',
      startMs: 0,
      endMs: 190,
      speaker: 'A',
      confidence: 0.4,
      emphasis: true,
      pageBreakAfter: true,
    },
  ]);
});

test('a word never runs on across speakers or a long silence', () => {
  const [yes, no] = tokens([' yes', 'no']);
  expect(
    normalizeWords([
      { ...yes, speaker: 'A' },
      { ...no, speaker: 'B' },
    ]),
  ).toHaveLength(2);
  expect(normalizeWords([yes, { ...no, startMs: 5000, endMs: 5200 }])).toHaveLength(2);
});

test('it changes nothing the second time, loses no letter, and leaves its input alone', () => {
  const text = fc.tuple(
    fc.constantFrom('', ' '),
    fc.constantFrom('a', 'extraordinarily', ',', '?', '日本', '。', 'ไทย', '', '-'),
    fc.constantFrom('', '', ' '),
  );
  fc.assert(
    fc.property(fc.array(text), (parts) => {
      const given = tokens(parts.map((part) => part.join(''))).map((token) => Object.freeze(token));
      const once = normalizeWords(given);
      const letters = (words) => words.map((word) => word.text.replaceAll(' ', '')).join('');
      expect(normalizeWords(once)).toEqual(once);
      expect(letters(once)).toBe(letters(given));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
