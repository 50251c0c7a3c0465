import { expect, it } from 'vitest';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { spokenWords } from '../../testing/spoken-words.ts';
import { accurateStretches } from '../server/accurate-stretches.ts';
import { improveCaptions, roughRanges, withHeard } from './improve-captions.ts';
import { correctWords, toggleStress } from './words.ts';

const recording = spokenWords('I trust the consolation of North Canada energy for now').map((word, at) =>
  at < 2 ? word : { ...word, rough: true },
);
const span = (text: string, first: number, last = first) => ({
  text: ` ${text}`,
  startMs: recording[first]!.startMs + 30,
  endMs: recording[last]!.endMs + 30,
});
const heard = {
  ranges: [{ startMs: 0, endMs: 60_000 }],
  words: [
    ...['I', 'trust', 'the', 'conservation', 'of'].map((text, at) => span(text, at)),
    span('mechanical', 5, 6),
    ...['energy', 'for', 'now.'].map((text, at) => span(text, 7 + at)),
  ],
};
const clip: ClipProps = {
  id: 'a',
  source: 'talk.mp4',
  segments: [{ startMs: 0, endMs: recording[7]!.endMs + 40 }],
  captions: recording.slice(0, 8),
};
const improved = (edited: ClipProps) => improveCaptions(edited, recording, heard);
const textOf = ({ captions }: ClipProps) => captions!.map(({ text }) => text).join('');

it('replaces the rough captions, and only those', () => {
  expect(roughRanges(clip)).toEqual([{ startMs: recording[2]!.startMs, endMs: recording[7]!.endMs }]);
  expect(improved(clip).captions).toEqual([...recording.slice(0, 2), ...heard.words.slice(2, 7)]);
  expect(roughRanges(improved(clip))).toEqual([]);
  expect(withHeard(recording, heard)).toEqual(heard.words);
});

it.each([
  [[3], 'Conversation', ' I trust the Conversation of mechanical energy'],
  [[3], 'law', ' I trust the law of mechanical energy'],
  [[5, 6], 'all this good', ' I trust the conservation of all this good energy'],
  [[5], 'South', ' I trust the conservation of South Canada energy'],
  [[2], '', ' I trust conservation of mechanical energy'],
  [[5, 6], '', ' I trust the conservation of energy'],
])('keeps the correction of words %j to "%s"', (places, typed, text) => {
  const words = places.map((at) => recording[at]!);
  const result = improved(correctWords(clip, words, typed));
  expect(textOf(result)).toBe(text);
  expect(roughRanges(result)).toEqual([]);
});

it('hands a stress on to the new word', () => {
  const { captions } = improved(toggleStress(clip, [recording[3]!]));
  expect(captions!.filter(({ emphasis }) => emphasis).map(({ text }) => text)).toEqual([' conservation']);
});

it('adds speech that the first pass skipped', () => {
  const skipped = recording.toSpliced(3, 4);
  const result = improveCaptions({ ...clip, captions: skipped.slice(0, 4) }, skipped, heard);
  expect(textOf(result)).toBe(' I trust the conservation of mechanical energy');
});

it.each([
  [6, ' I trust the conservation of mechanical'],
  [5, ' I trust the conservation of'],
  [3, ' I trust the'],
])('takes no rough word past the end of a clip of %i words for a correction', (count, text) => {
  const captions = recording.slice(0, count);
  expect(
    textOf(improved({ ...clip, segments: [{ startMs: 0, endMs: captions.at(-1)!.endMs }], captions })),
  ).toBe(text);
});

it('removes rough captions where nothing is heard', () => {
  const captions = recording.slice(4, 7);
  const invented = { ...clip, captions };
  const silence = accurateStretches(recording.toSpliced(4, 3), roughRanges(invented), 60_000);
  expect(silence.words).toEqual([]);
  expect(improveCaptions(invented, recording, silence).captions).toEqual([]);
});
