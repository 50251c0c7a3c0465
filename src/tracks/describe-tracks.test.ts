import { expect, it } from 'vitest';
import { levelsOf, RATE, record, voice } from '../testing/conversation.ts';
import { describeTracks } from './describe-tracks.ts';

const first = voice(
  300,
  [
    [0.5, 5],
    [11, 15],
  ],
  20,
);
const second = voice(
  700,
  [
    [5.5, 10.5],
    [14, 19],
  ],
  20,
);
const file = (name: string, samples?: Float32Array) => ({
  source: name,
  media: { file: name, durationMs: 20_000, video: name.endsWith('.mp4') ? {} : null },
  clock: { offsetMs: 0, driftPpm: 0 },
  levels: samples && levelsOf(samples),
});
const near = record([
  [first, 1],
  [second, 0.15],
]);
const far = record(
  [
    [second, 0.2],
    [first, 0.03],
  ],
  { seed: 2 },
);
const room = record(
  [
    [first, 0.3],
    [second, 0.3],
  ],
  { seed: 3 },
);
const roles = (...files) =>
  describeTracks(files).tracks.map(({ speaker = '-', muted }) => `${speaker}${muted ? ' muted' : ''}`);

it('calls the first to speak A, whichever file is first and however loud each is', () => {
  const { tracks, talk } = describeTracks([file('guest.mp4', far), file('host.mp4', near)]);
  expect(tracks.map(({ speaker }) => speaker)).toEqual(['B', 'A']);
  expect(tracks[1].levelDb - tracks[0].levelDb).toBeCloseTo(14, -0.5);
  const seconds = talk.map((ranges) =>
    ranges.map(({ startMs, endMs }) => [startMs, endMs].map((ms) => Math.round(ms / 500) / 2)),
  );
  expect(seconds).toEqual([
    [
      [5.5, 10.5],
      [14, 19],
    ],
    [
      [0.5, 5],
      [11, 15],
    ],
  ]);
});

it("leaves a camera's own sound out where microphones have it, and still knows whose camera it is", () => {
  expect(roles(file('wide.mp4', room), file('1.wav', near), file('2.wav', far))).toEqual([
    '- muted',
    'A',
    'B',
  ]);
  expect(roles(file('x.mp4', far), file('1.wav', near), file('2.wav', far), file('1.mp4'))).toEqual([
    'B muted',
    'A',
    'B',
    'A',
  ]);
});

it('plays one of two cameras that hear the same, and takes no speakers from them', () => {
  expect(roles(file('1.mp4', room), file('2.mp4', room))).toEqual(['-', '- muted']);
});

it('keeps two steady sounds that are not the same', () => {
  const tone = (hertz: number) =>
    new Float32Array(20 * RATE).map((_, at) => 0.2 * Math.sin((2 * Math.PI * hertz * at) / RATE));
  const { tracks } = describeTracks([file('1.mp4', tone(400)), file('2.mp4', tone(900))]);
  expect(tracks.filter(({ muted, bleedDb }) => muted || bleedDb !== undefined)).toEqual([]);
});
