import { expect, test } from 'vitest';
import { endsSentence } from './ends-sentence.ts';

test.each([' done.', 'why?', 'so…', 'said."', 'non ! »', 'です。', 'है।', 'لماذا؟', ' I.'])(
  '%j ends a sentence',
  (word) => {
    expect(endsSentence(word)).toBe(true);
  },
);

test.each([' Dr.', ' (Mrs.', ' J.', ' U.S.', ' e.g.', ' and,', '3.5', ''])('%j does not', (word) => {
  expect(endsSentence(word)).toBe(false);
});
