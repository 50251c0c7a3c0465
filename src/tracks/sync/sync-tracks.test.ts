import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seenFrom, toSourceMs, toTrackMs } from '../../clip/tracks/track-time.ts';
import { parseTrack } from '../../options/parse-track.ts';
import { levelsOf, record, voice } from '../../testing/conversation.ts';
import { syncTracks } from './sync-tracks.ts';

const FRAME_MS = 1000 / 60;

function twoVoices(seconds: number, turn: number) {
  const turns = Array.from({ length: seconds / turn }, (_, index) => [
    index * turn + 0.3,
    (index + 1) * turn,
  ]);
  return [300, 700].map((hertz, who) =>
    voice(
      hertz,
      turns.filter((_, index) => index % 2 === who),
      seconds,
    ),
  );
}
const heard = (...given: Parameters<typeof record>) => ({ levels: levelsOf(record(...given)) });

it('is within a frame after an hour, by bleed alone, with a clock that drifts', async () => {
  const [a, b] = twoVoices(3600, 12);
  const truth = { offsetMs: 83_217, driftPpm: -140 };
  const [, found] = await syncTracks([
    heard([
      [a, 1],
      [b, 0.1, 0.004],
    ]),
    heard(
      [
        [b, 0.4],
        [a, 0.04, 0.004],
      ],
      { startsAt: 83.217, driftPpm: -140, seed: 2 },
    ),
  ]);
  for (const ms of [100_000, 1_800_000, 3_600_000])
    expect(Math.abs(toTrackMs(found, ms) - toTrackMs(truth, ms))).toBeLessThan(FRAME_MS);
});

it('places a track that started first, and one that shares sound only with another track', async () => {
  const [a, b] = twoVoices(24, 4);
  const found = await syncTracks([
    heard([[a, 1]]),
    heard([[b, 1]], { startsAt: 2, seed: 2 }),
    heard(
      [
        [a, 0.3],
        [b, 0.3],
      ],
      { startsAt: -3.5, seed: 3 },
    ),
  ]);
  expect(found.map(({ offsetMs }) => Math.round(offsetMs / 10) * 10)).toEqual([0, 2000, -3500]);
  expect(found.some(({ isAssumed, driftPpm }) => isAssumed || driftPpm)).toBe(false);
});

it('starts tracks together that have no sound in common, or none, and keeps an offset given by hand', async () => {
  const [a, b] = twoVoices(120, 6);
  const found = await syncTracks([heard([[a, 1]]), heard([[b, 1]], { seed: 2 }), {}, { offsetMs: 1500 }]);
  const assumed = { offsetMs: 0, driftPpm: 0, isAssumed: true };
  expect(found.slice(1)).toEqual([assumed, assumed, { offsetMs: 1500, driftPpm: 0 }]);
});

it('converts times between any two tracks', () => {
  const clock = fc.record({
    offsetMs: fc.integer({ min: -1e7, max: 1e7 }),
    driftPpm: fc.integer({ min: -2000, max: 2000 }),
  });
  fc.assert(
    fc.property(clock, clock, fc.nat(1e7), (one, other, ms) => {
      expect(toSourceMs(one, toTrackMs(one, ms))).toBeCloseTo(ms, 4);
      expect(toTrackMs(seenFrom(one, other), toTrackMs(one, ms))).toBeCloseTo(toTrackMs(other, ms), 4);
    }),
    { seed: 1 },
  );
});

it('reads an offset after any name, and leaves other names whole', () => {
  fc.assert(
    fc.property(fc.string({ minLength: 1 }), fc.integer({ min: -1e7, max: 1e7 }), (name, offsetMs) => {
      expect(parseTrack(`${name}@${offsetMs / 1000}`)).toEqual({ name, offsetMs });
    }),
    { seed: 1 },
  );
  expect(parseTrack('b.mp4@-1:02.5')).toEqual({ name: 'b.mp4', offsetMs: -62_500 });
  expect(parseTrack('guest@2x.mp4')).toEqual({ name: 'guest@2x.mp4' });
});
