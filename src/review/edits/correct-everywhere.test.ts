import { expect, test } from 'vitest';
import { spokenWords } from '../../testing/spoken-words.ts';
import { correctEverywhere, correctionOf } from './correct-everywhere.ts';

test('a correction is what was retyped, without its neighbours', () => {
  expect(correctionOf(' the real right,', 'the Reelwright,')).toEqual({
    wrong: 'real right',
    right: 'Reelwright',
  });
  expect([correctionOf(' um', ''), correctionOf(' so', 'so.'), correctionOf(' so', 'and so')]).toEqual(
    Array(3).fill(undefined),
  );
});

test.each([
  ['real right', 'Reelwright', 'A real right, "Real right" really', 'A Reelwright, "Reelwright" really', 2],
  ['cat', 'dog', 'Cat CAT cats cat.', 'Dog DOG cats dog.', 3],
  ['nasa', 'NASA', 'NASA and Nasa', 'NASA and NASA', 1],
  ['york', 'new york', 'New York or york', 'New York or new york', 1],
])('%s becomes %s', (wrong, right, before, after, places) => {
  const clip = { id: 'a', source: 'a.mp4', segments: [], title: before, captions: spokenWords(before) };
  const { clip: corrected, count } = correctEverywhere(clip, { wrong, right });
  const captions = corrected.captions!.map(({ text }) => text).join('');
  expect([corrected.title, captions, count]).toEqual([after, ` ${after}`, 2 * places]);
  expect(correctEverywhere(corrected, { wrong, right }).clip).toBe(corrected);
});
