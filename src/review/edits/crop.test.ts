import { expect, test } from 'vitest';
import type { Aspect } from '../../clip/geometry/aspect.ts';
import { buildScene } from '../../clip/scene.ts';
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import { assignFace, setKeyframe, setOwnCamera, updateKeyframe, withFramingOf } from './crop.ts';

const footage = { width: 1920, height: 1080, fps: 30, files: [] };
const faces = [
  { id: '1', x: 0.25, y: 0.4, size: 0.2 },
  { id: '2', x: 0.75, y: 0.4, size: 0.2 },
];
const bare: ClipProps = { id: 'one', source: 'talk.mp4', segments: [{ startMs: 10_000, endMs: 14_000 }] };
const framed: ClipProps = {
  ...bare,
  speakers: [
    { id: 'A', face: '1', thumbnail: '1.jpg' },
    { id: 'B', face: '2', thumbnail: '2.jpg' },
  ],
  crop: [{ atMs: 10_000, x: 0.25, speaker: 'A', faces }],
};

const aim = (clip: ClipProps, atMs: number, x: number, aspect: Aspect = '9:16') =>
  setKeyframe(clip, { aspect, segment: 0, atMs, footage }, { x });
const xAt = (clip: ClipProps, frame: number, aspect: Aspect = '9:16') =>
  buildScene(clip, aspect, { 'talk.mp4': footage }).cameraAt(frame).keyframe.x ?? 0.5;

test('a keyframe changes the picture from its frame on, and not before', () => {
  const moved = aim(bare, 12_000, 0.8);
  expect([xAt(moved, 59), xAt(moved, 60)]).toEqual([0.5, 0.8]);
});

test('a second drag on the same frame changes the same keyframe', () => {
  expect(aim(aim(bare, 10_000, 0.8), 10_010, 0.7).crop).toEqual([
    { atMs: 10_000, transition: 'cut', x: 0.7 },
  ]);
});

test('a swap of faces turns the camera, but not where a person has aimed it', () => {
  const swapped = assignFace(framed, 'A', '2');
  expect(swapped.speakers).toEqual([
    { id: 'A', face: '2', thumbnail: '2.jpg' },
    { id: 'B', face: '1', thumbnail: '1.jpg' },
  ]);
  expect(xAt(swapped, 0)).toBeCloseTo(0.75);
  expect(xAt(aim(swapped, 10_000, 0.4), 0)).toBe(0.4);
});

test('an aspect with its own camera is edited alone, until it gives that up', () => {
  const apart = aim(setOwnCamera(framed, '1:1', true), 10_000, 0.6, '1:1');
  expect([xAt(apart, 0, '1:1'), xAt(apart, 0)]).toEqual([0.6, 0.25]);
  expect(setOwnCamera(apart, '1:1', false)).toEqual(framed);
});

test("a segment's own track is the one that is edited", () => {
  const own = { ...framed, segments: [{ ...bare.segments[0]!, crop: [{ atMs: 10_000, x: 0.1 }] }] };
  const moved = aim(own, 10_000, 0.9);
  expect([xAt(moved, 0), moved.crop]).toEqual([0.9, framed.crop]);
});

test('a keyframe cannot pass its neighbour', () => {
  const { crop } = updateKeyframe(aim(framed, 12_000, 0.8), { aspect: '9:16', segment: 0 }, 1, { atMs: 0 });
  expect(crop!.map(({ atMs }) => atMs)).toEqual([10_000, 10_001]);
});

test('framing again replaces every camera and nothing else', () => {
  const edited = { ...bare, title: 'New', aspects: { '1:1': { crop: [], template: 'clean' } } };
  expect(withFramingOf(edited, framed)).toEqual({
    ...framed,
    title: 'New',
    aspects: { '1:1': { template: 'clean' } },
  });
});
