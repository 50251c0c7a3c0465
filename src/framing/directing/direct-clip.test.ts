import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { frameSize, type Aspect } from '../../clip/geometry/aspect.ts';
import { cameraAt } from '../../clip/geometry/camera.ts';
import { arrange } from '../../clip/layouts/lay-out.ts';
import { faceBox } from '../../clip/layouts/geometry.ts';
import { intersection, type Rect } from '../../clip/geometry/rect.ts';
import { clipSchema, type Face, type Keyframe } from '../../clip/schema/plan-schema.ts';
import { directStaged, HD, type Actor } from '../../testing/stage-shot.ts';

const speaker = (place: Partial<Actor> = {}): Actor => ({
  x: 0.3,
  y: 0.35,
  size: 0.22,
  speaks: [[0, 10]],
  ...place,
});
const listener = (place: Partial<Actor>) => speaker({ speaks: [], ...place });

const windowAt = (crop: Keyframe[], seconds: number, aspect: Aspect = '9:16', source = HD) =>
  arrange(cameraAt(crop, Math.round(seconds * 30), 30), source, frameSize(aspect)).panes[0].from;

function shareSeen(face: Face, window: Rect) {
  const box = faceBox(face, HD);
  const seen = intersection(box, window);
  return seen ? Math.round((100 * seen.width * seen.height) / (box.width * box.height)) / 100 : 0;
}

describe('the camera', () => {
  it('gives a seated speaker who sways one keyframe, which serves every aspect', () => {
    const { crop, overrides } = directStaged([speaker({ strays: (at) => 0.03 * Math.sin(at * 2) })]);
    expect(crop).toMatchObject([{ atMs: 0, zoom: 1, transition: 'cut', speaker: 'A' }]);
    expect(crop[0].x).toBeCloseTo(0.3, 1);
    expect(overrides).toEqual({});
  });

  it('holds, eases after a step aside, and holds again', () => {
    const { crop } = directStaged([
      speaker({ strays: (at) => 0.3 * Math.min(1, Math.max(0, (at - 4) / 2)) }),
    ]);
    expect(crop.map(({ transition }) => transition)).toEqual(['cut', 'linear', 'ease']);
    expect(windowAt(crop, 3)).toEqual(windowAt(crop, 0));
    expect(windowAt(crop, 7)).toEqual(windowAt(crop, 9.9));
    expect(crop[2].x).toBeCloseTo(0.6, 1);
  });

  it('cuts between speakers, and never pans', () => {
    const { crop } = directStaged([speaker({ speaks: [[0, 5]] }), speaker({ x: 0.75, speaks: [[5, 10]] })]);
    expect(crop).toMatchObject([
      { x: 0.3, transition: 'cut' },
      { x: 0.75, transition: 'cut' },
    ]);
  });

  it('keeps a wandering face wholly in view, with keyframes that the plan accepts', () => {
    const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    fc.assert(
      fc.property(between(0, 0.3), between(0.2, 1.2), between(0.05, 0.3), (reach, pace, size) => {
        const actor = speaker({ x: 0.5, size, strays: (at) => reach * Math.sin(pace * at) });
        const { crop } = directStaged([actor]);
        clipSchema.parse({ id: 'a', source: 'a.mp4', segments: [{ startMs: 0, endMs: 10_000 }], crop });
        for (let at = 0; at < 9.9; at += 0.1) {
          expect(shareSeen({ ...actor, x: 0.5 + actor.strays!(at) }, windowAt(crop, at))).toBe(1);
        }
      }),
      { seed: 5, numRuns: 25 },
    );
  });

  it('has a neighbour wholly in or wholly out', () => {
    const neighbour = listener({ x: 0.45, size: 0.15 });
    const window = windowAt(directStaged([speaker({ size: 0.15 }), neighbour]).crop, 0);
    expect(shareSeen(speaker({ size: 0.15 }), window)).toBe(1);
    expect([0, 1]).toContain(shareSeen(neighbour, window));
  });

  it('zooms in on a small face, with headroom, only as far as the source is sharp', () => {
    const small = speaker({ y: 0.5, size: 0.05 });
    const zoomAt = (height: number) =>
      directStaged([small], { source: { width: (height * 16) / 9, height } }).crop[0].zoom;
    expect([720, 1080, 2160].map(zoomAt)).toEqual([1, 1.5, 3]);
    const { y, height } = windowAt(directStaged([small]).crop, 0);
    expect((small.y * HD.height - y) / height).toBeCloseTo(0.38, 1);
  });

  it('keeps black bars out of the window', () => {
    const { crop } = directStaged([speaker()], { area: { x: 0, y: 0.125, width: 1, height: 0.75 } });
    const { y, height } = windowAt(crop, 0);
    expect(y).toBeGreaterThanOrEqual(134);
    expect(y + height).toBeLessThanOrEqual(946);
  });
});

describe('the layout', () => {
  const together = (...xs: number[]) => xs.map((x) => speaker({ x, size: 0.15 }));
  const call = [0.3, 0.7].flatMap((x) => [0.25, 0.7].map((y) => listener({ x, y, size: 0.15 })));

  it.each([
    ['solo', 'one who speaks and one who listens', [speaker(), listener({ x: 0.75 })], {}],
    ['stacked', 'two who talk at once', together(0.25, 0.75), {}],
    ['grid', 'three who talk at once', together(0.2, 0.5, 0.8), {}],
    ['sidecar', 'a video call', call.with(0, { ...call[0], speaks: [[0, 10]] }), {}],
    ['pip', 'slides with a webcam', [speaker({ x: 0.9, y: 0.8, size: 0.1 })], { isScreen: true }],
    ['fit', 'no face', [], {}],
    ['fit', 'a face too close for the window', [speaker({ x: 0.5, y: 0.5, size: 0.7 })], {}],
  ])('is %s for %s, and leaves 16:9 whole', (layout, _, actors, staging) => {
    const { crop, overrides } = directStaged(actors, staging);
    expect(new Set(crop.map((key) => key.layout ?? 'solo'))).toEqual(new Set([layout]));
    expect(windowAt(overrides['16:9'] ?? crop, 5, '16:9')).toEqual({ x: 0, y: 0, ...HD });
  });

  it('is the forced one where the faces allow it', () => {
    const two = [speaker(), listener({ x: 0.75 })];
    expect(directStaged(two, { layout: 'sidecar' }).crop[0].layout).toBe('sidecar');
    expect(directStaged(two, { layout: 'grid' }).crop[0].layout).toBe('stacked');
    expect(directStaged([speaker()], { layout: 'stacked' }).crop[0].layout).toBeUndefined();
  });

  it('shows an upright recording whole in 9:16, and fits it into 16:9', () => {
    const source = { width: 1080, height: 1920 };
    const { crop, overrides } = directStaged([speaker({ x: 0.5 })], { source });
    expect(windowAt(crop, 0, '9:16', source)).toEqual({ x: 0, y: 0, ...source });
    expect(overrides['16:9']).toMatchObject([{ layout: 'fit' }]);
  });
});
