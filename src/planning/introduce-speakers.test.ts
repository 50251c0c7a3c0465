import { expect, it } from 'vitest';
import { introduceSpeakers } from './introduce-speakers.ts';

const word = (startMs: number, speaker?: string) => ({
  text: ' word',
  startMs,
  endMs: startMs + 300,
  speaker,
});
const segments = [{ startMs: 1000, endMs: 20_000 }];
const NAMES = { A: { name: 'Host', title: 'Editor' }, b: { name: 'Guest' } };
const turns = [
  { startMs: 1000, endMs: 9000, speaker: 'A' },
  { startMs: 9000, endMs: 12_000, speaker: 'B' },
];

it('names each speaker at their first words on camera, until their turn ends', () => {
  const words = [word(1200, 'A'), word(4000, 'B'), word(9100, 'B')];
  expect([...introduceSpeakers(NAMES, { segments, words, turns }).values()]).toEqual([
    { name: 'Host', title: 'Editor', atMs: 1200, durationMs: 4000 },
    { name: 'Guest', atMs: 9100, durationMs: 2900 },
  ]);
});

it('goes by the lips where the words have no labels', () => {
  const speech = { segments, words: [word(1200), word(9400)], turns };
  expect(introduceSpeakers(NAMES, speech).get('b')?.atMs).toBe(9400);
});

it('takes first words in playing order, and leaves out someone who is not heard', () => {
  const speech = {
    segments: [{ startMs: 30_000, endMs: 35_000 }, ...segments],
    words: [word(1200, 'A'), word(25_000, 'B'), word(31_000, 'A')],
    turns: [],
  };
  expect([...introduceSpeakers(NAMES, speech)]).toMatchObject([['A', { atMs: 31_000 }]]);
});

it("never lets a name lie under another's face", () => {
  const words = [word(1200, 'A'), word(6000, 'A'), word(9100, 'B')];
  const brief = [
    { startMs: 1000, endMs: 2000, speaker: 'A' },
    { startMs: 5000, endMs: 8500, speaker: 'A' },
  ];
  const introduced = introduceSpeakers(NAMES, { segments, words, turns: brief, faceless: [] });
  expect([...introduced]).toMatchObject([['A', { atMs: 6000, durationMs: 2500 }]]);
});

it('names a voice over slides', () => {
  const speech = { segments, words: [word(1200, 'A'), word(9100, 'A')], turns: [] };
  const faceless = [{ startMs: 9000, endMs: 20_000 }];
  expect(introduceSpeakers(NAMES, { ...speech, faceless }).get('A')?.atMs).toBe(9100);
});
