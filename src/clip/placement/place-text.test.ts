import { expect, it } from 'vitest';
import { ASPECTS, type Aspect } from '../geometry/aspect.ts';
import { facesOnScreen } from './faces-on-screen.ts';
import { placeText, type CaptionRoom } from './place-text.ts';
import { intersection, type Rect } from '../geometry/rect.ts';
import { buildScene } from '../scene.ts';
import type { ClipProps, Keyframe } from '../schema/plan-schema.ts';

const FOOTAGE = { 'a.mp4': { width: 1920, height: 1080, fps: 30, files: [] } };
const PAGES = [0, 1, 2, 3, 4, 5].map((page) => ({ from: page * 60, to: page * 60 + 60 }));
const PAIR = [0.25, 0.75].map((x) => ({ x, y: 0.35, size: 0.2 }));

const soloOn = (y: number, atMs = 0): Keyframe => ({ atMs, x: 0.5, faces: [{ x: 0.5, y, size: 0.15 }] });

function place(fields: Partial<ClipProps>, aspect: Aspect = '9:16', room?: CaptionRoom) {
  const clip = { id: 'a', source: 'a.mp4', segments: [{ startMs: 0, endMs: 12_000 }], ...fields };
  const scene = buildScene(clip, aspect, FOOTAGE);
  const covers = (box: Rect, frame = 0) =>
    facesOnScreen(scene, frame).faces.some((face) => intersection(face, box));
  return { ...placeText(scene, PAGES, room), safeArea: scene.safeArea, covers };
}

it('puts the hook at the top and the captions at the bottom of the safe area when no face is there', () => {
  const { hook, captions, safeArea } = place({ hook: { text: 'Hook' }, crop: [soloOn(0.42)] });
  expect(hook!.box.y).toBe(safeArea.y);
  expect(captions).toHaveLength(1);
  expect(captions[0].box.y + captions[0].box.height).toBe(safeArea.y + safeArea.height);
});

it.each([0.2, 0.3, 0.55, 0.65])('keeps the captions and the hook off a face at %f of the height', (y) => {
  const { hook, captions, covers } = place({ hook: { text: 'Hook' }, crop: [soloOn(y)] });
  expect([covers(hook!.box), covers(captions[0].box)]).toEqual([false, false]);
});

it('squeezes the hook, or puts it to one side, where the faces leave it no other room', () => {
  const hooked = (faces: Keyframe['faces']) =>
    place({ hook: { text: 'Hook' }, crop: [{ atMs: 0, faces }] }, '16:9');
  const [pair, close] = [hooked(PAIR), hooked([{ x: 0.66, y: 0.33, size: 0.5 }])];
  for (const { hook, covers } of [pair, close]) expect(covers(hook!.box)).toBe(false);
  expect(pair.hook!.box).toMatchObject({ width: 1440, height: 180 });
  expect(close.hook!.box).toMatchObject({ x: 120, height: 290 });
});

it.each(ASPECTS)('keeps all text in the safe area and apart, in every layout, in %s', (aspect) => {
  for (const layout of ['solo', 'stacked', 'sidecar', 'grid', 'pip', 'fit'] as const) {
    const crop = [{ atMs: 0, layout, faces: [...PAIR, { x: 0.5, y: 0.75, size: 0.2 }] }];
    const lowerThirds = [{ name: 'Host', clipAtMs: 0 }];
    const placed = place({ hook: { text: 'Hook' }, lowerThirds, crop }, aspect);
    const boxes = [placed.hook!, placed.captions[0], placed.lowerThirds[0]].map(({ box }) => box);
    for (const box of boxes) {
      expect(intersection(box, placed.safeArea)).toEqual(box);
      expect(boxes.filter((other) => intersection(box, other))).toEqual([box]);
    }
  }
});

it('moves the captions to the seam of a stacked layout, with the next page and not within one', () => {
  const { captions, covers } = place({
    crop: [soloOn(0.35), { atMs: 6100, layout: 'stacked', faces: PAIR }],
  });
  expect(captions).toMatchObject([
    { from: 0, to: 180 },
    { from: 180, to: 360 },
  ]);
  const { box } = captions[1];
  expect(box.y < 960 && box.y + box.height > 960).toBe(true);
  expect(covers(box, 200)).toBe(false);
});

it('does not move the captions for a face that only passes under them', () => {
  expect(place({ crop: [soloOn(0.35), soloOn(0.63, 5000), soloOn(0.35, 5300)] }).captions).toHaveLength(1);
});

it('leaves a position that a person chose, even over a face', () => {
  const hooked = place({ hook: { text: 'Hook', position: 'top' }, crop: [soloOn(0.22)] });
  expect(hooked.covers(hooked.hook!.box)).toBe(true);
  const captioned = place({ crop: [soloOn(0.63)] }, '9:16', { height: 200, position: 'bottom', offsetY: 0 });
  expect(captioned.covers(captioned.captions[0].box)).toBe(true);
});

it('puts a name on the side of its owner when two people show', () => {
  const named = (faces: Keyframe['faces']) =>
    place({ crop: [{ atMs: 0, faces }], lowerThirds: [{ name: 'Host', atMs: 0 }] }, '16:9').lowerThirds[0];
  expect([named(PAIR).box.x, named(PAIR.toReversed()).box.x]).toEqual([120, 960]);
});
