import { expect, test } from 'vitest';
import type { ClipProps, Keyframe } from '../../clip/schema/plan-schema.ts';
import { spokenWords } from '../../testing/spoken-words.ts';
import { inForceAt } from './match-faces.ts';
import { trimSegment } from './segments.ts';
import { spliceFraming } from './splice-framing.ts';
import { unframedRanges } from './unframed.ts';

const script = spokenWords('w '.repeat(60).trim()).map((word) => ({
  ...word,
  speaker: word.startMs < 10_000 || word.startMs >= 20_000 ? 'B' : 'A',
}));
const [left, right] = [0.25, 0.75].map((x) => ({ x, y: 0.4, size: 0.2 }));
const byHand: Keyframe = {
  atMs: 12_000,
  x: 0.4,
  faces: [
    { ...left!, id: '1' },
    { ...right!, id: '2' },
  ],
};
const clip: ClipProps = {
  ...{ id: 'one', source: 'talk.mp4', segments: [{ startMs: 12_000, endMs: 16_000 }], crop: [byHand] },
  ...{ speakers: [{ id: 'A', face: '1' }], captions: script.slice(24, 32) },
};
// This run has numbered the faces the other way round.
const faces = [
  { ...right!, id: '1' },
  { ...left!, id: '2' },
];
const framed: ClipProps = {
  ...clip,
  segments: [{ startMs: 5000, endMs: 25_000 }],
  speakers: [
    { id: 'A', face: '2' },
    { id: 'B', face: '1' },
  ],
  crop: [
    { atMs: 5000, x: 0.75, speaker: 'B', faces },
    { atMs: 10_000, x: 0.25, speaker: 'A', faces: faces.toReversed() },
    { atMs: 20_000, x: 0.75, speaker: 'B', faces },
  ],
};
const trim = (each: ClipProps, edge: 'start' | 'end', ms: number) =>
  trimSegment(each, { index: 0, edge, ms }, { script });

test('new stretches follow their speakers, and a shot that was aimed by hand holds until the next turn', () => {
  const spliced = spliceFraming(trim(trim(clip, 'start', 5000), 'end', 25_000), framed);
  const xs = [6000, 11_000, 13_000, 18_000, 21_000].map((ms) => inForceAt(spliced.crop!, ms)!.x);
  expect(xs).toEqual([0.75, 0.25, 0.4, 0.4, 0.75]);
  expect(spliced.speakers).toEqual([
    { id: 'A', face: '1' },
    { id: 'B', face: '2' },
  ]);
  expect([spliced.crop!.at(-1)!.faces![0]!.id, spliced.doubts]).toEqual(['2', undefined]);
});

test('a word more from the same speaker needs no framing, and a result for less than the clip is not used', () => {
  expect(unframedRanges(trim(clip, 'end', 16_500))).toEqual([]);
  const longer = trim(clip, 'end', 28_000);
  expect(unframedRanges(spliceFraming(longer, framed))).toEqual([{ startMs: 16_000, endMs: 28_000 }]);
});

test('a name moves with a trim, but never under another voice', () => {
  const named = {
    ...clip,
    captions: script,
    segments: [{ startMs: 12_000, endMs: 25_000 }],
    lowerThirds: [{ name: 'Host', atMs: 12_000 }],
  };
  expect([12_100, 18_000, 21_000].map((ms) => trim(named, 'start', ms).lowerThirds![0])).toEqual([
    { name: 'Host', atMs: 12_100 },
    { name: 'Host', atMs: 18_000, durationMs: 2000 },
    { name: 'Host', atMs: 12_000 },
  ]);
});
