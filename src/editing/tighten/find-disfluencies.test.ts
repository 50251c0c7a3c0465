import { expect, it } from 'vitest';
import { languageOf } from '../../text/languages/language.ts';
import { saidIn, speak } from '../../testing/speak.ts';
import { findDisfluencies } from './find-disfluencies.ts';

function fluent(script: string, code = 'en') {
  const words = speak(script).words.map((word) => ({ ...word, endMs: word.endMs - 100 }));
  const dropped = findDisfluencies(words, languageOf('', code));
  return saidIn(
    words.filter((word) => !dropped.has(word)),
    { startMs: 0, endMs: Infinity },
  );
}

it.each([
  ['So, um, we left, uh, early.', 'So, we left, early.'],
  ['I, I, I think the the oven is hot.', 'I think the oven is hot.'],
  ['We were, um, we were going home.', 'we were going home.'],
  ['It is a prob- problem.', 'It is a problem.'],
  ['It was, you know, cheap.', 'It was, cheap.'],
  [
    'The best way to bake is... The best way to bake bread is slowly.',
    'The best way to bake bread is slowly.',
  ],
  ['You heat it to ninety, sorry, let me say that again. You heat it to sixty.', 'You heat it to sixty.'],
  ['You heat it to the. Um, you heat it to... You heat it to the boil.', 'You heat it to the boil.'],
])('cleans up "%s"', (said, left) => expect(fluent(said)).toBe(left));

it.each([
  'It was very, very good, and she had had enough.',
  'We tried again and again and again.',
  'Never give up. Never give up.',
  'Do you know, by chance, what I like, Ada?',
  'A 35 mm lens in the ER.',
  'Dial 20 20 for New York, New York.',
  'A: It is the\nB: the oven.',
  'We bake it in the morning. We bake it in the evening.',
  'I want to say that I am sorry. I want to say it now.',
  'This is my home. This is my home and my work.',
  'A: You heat it to...\nB: You heat it to sixty.',
])('leaves "%s" alone', (said) => expect(fluent(said)).toBe(said.replace(/\w: /g, '').replace('\n', ' ')));

it('knows that one language has words where another has fillers', () => {
  expect(fluent('Er kommt, äh, um acht.', 'de')).toBe('Er kommt, um acht.');
  expect(fluent('Nous nous aimons, euh, bien.', 'fr')).toBe('Nous nous aimons, bien.');
});

it('cuts no repeat beside a word whose time is impossible', () => {
  const { words } = speak('They washed the the dishes.');
  words[1] = { ...words[1]!, endMs: words[1]!.startMs + 40 };
  expect(findDisfluencies(words, languageOf('', 'en')).size).toBe(0);
});
