import { expect, it } from 'vitest';
import { describeSpeakers } from './describe-speakers.ts';

const says = (speaker: string | undefined, text: string, startMs: number, overlap?: boolean) =>
  text.split(' ').map((word, at) => ({
    text: ` ${word}`,
    startMs: startMs + at * 500,
    endMs: startMs + (at + 1) * 500,
    speaker,
    overlap,
  }));

it('gives each speaker their first whole sentence alone, or else their longest, and their face', () => {
  const words = [
    ...says('B', 'Hello.', 0),
    ...says('A', 'Hi there.', 500),
    ...says('B', 'We both talk at once here.', 2000, true),
    ...says('B', 'Welcome back to the show.', 5000),
    ...says(undefined, 'Nobody.', 9000),
  ];
  expect(describeSpeakers(words, [{ id: 'A' }, { id: 'A', face: '1', thumbnail: 'faces/1.jpg' }])).toEqual([
    {
      label: 'B',
      spokenMs: 6000,
      sample: { startMs: 5000, endMs: 7500 },
      sentence: 'Welcome back to the show.',
    },
    {
      label: 'A',
      spokenMs: 1000,
      sample: { startMs: 500, endMs: 1500 },
      sentence: 'Hi there.',
      thumbnail: 'faces/1.jpg',
    },
  ]);
});

it('cuts speech with no punctuation short', () => {
  const [{ sample, sentence }] = describeSpeakers(says('A', 'on '.repeat(100).trim(), 0));
  expect([sample.endMs, sentence.at(-1)]).toEqual([8000, '…']);
});
