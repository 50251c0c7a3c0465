import { expect, it } from 'vitest';
import { ASPECTS, type Aspect } from '../geometry/aspect.ts';
import { facesOnScreen } from './faces-on-screen.ts';
import { placeText } from './place-text.ts';
import { during } from './screen.ts';
import { captionInk, type CaptionRoom } from './text-boxes.ts';
import { intersection, type Rect } from '../geometry/rect.ts';
import { buildScene } from '../scene.ts';
import type { ClipProps, Keyframe } from '../schema/plan-schema.ts';

const FOOTAGE = {
  'a.mp4': { width: 1920, height: 1080, fps: 30, files: [] },
  'logo.png': { width: 400, height: 300, fps: 30, files: [] },
};
const PAGES = [0, 1, 2, 3, 4, 5].map((page) => ({ from: page * 60, to: page * 60 + 60 }));
const PAIR = [0.25, 0.75].map((x) => ({ x, y: 0.35, size: 0.2 }));

const soloOn = (y: number, atMs = 0): Keyframe => ({ atMs, x: 0.5, faces: [{ x: 0.5, y, size: 0.15 }] });

function place(fields: Partial<ClipProps>, aspect: Aspect = '9:16', room?: CaptionRoom) {
  const clip = { id: 'a', source: 'a.mp4', segments: [{ startMs: 0, endMs: 12_000 }], ...fields };
  const scene = buildScene(clip, aspect, FOOTAGE);
  const covers = (box: Rect, frame = 0) =>
    facesOnScreen(scene, frame).faces.some((face) => intersection(face, box));
  return { ...placeText(scene, PAGES, room), scene, safeArea: scene.safeArea, covers };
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
    const slots = [placed.hook!, ...placed.captions, placed.lowerThirds[0]];
    for (const slot of slots) {
      expect(intersection(slot.box, placed.safeArea)).toEqual(slot.box);
      expect(during(slots, slot).filter(({ box }) => intersection(slot.box, box))).toEqual([slot]);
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

/** The faces of a television panel in four boxes. */
const PANEL: Keyframe = {
  atMs: 0,
  layout: 'grid',
  faces: [
    { id: '4', x: 0.693, y: 0.562, size: 0.148 },
    { id: '3', x: 0.688, y: 0.209, size: 0.144 },
    { id: '2', x: 0.321, y: 0.551, size: 0.131 },
    { id: '1', x: 0.3, y: 0.185, size: 0.142 },
  ],
};
const SPOKEN = {
  hook: { text: 'The one thing that nobody tells you about clouds' },
  captions: [{ text: 'Word', startMs: 0, endMs: 12_000 }],
};

it('moves a square grid down for the hook, and back once it has gone', () => {
  const { hook, captions, covers, scene } = place({ ...SPOKEN, crop: [PANEL] }, '1:1');
  expect([covers(hook!.box), covers(captions[0].box), covers(captions.at(-1)!.box, 120)]).toEqual([
    false,
    false,
    false,
  ]);
  const topAt = (frame: number) => scene.pictureAt(frame).panes.find(({ blur }) => !blur)!.to.y;
  const tops = Array.from({ length: 12 }, (_, at) => topAt(89 + at));
  expect(topAt(0)).toBeGreaterThan(50);
  expect(tops).toEqual(tops.toSorted((a, b) => b - a));
  expect([tops[0], tops.at(-1)]).toEqual([topAt(0), 0]);
  expect(new Set(tops).size).toBeGreaterThan(6);
  const small = buildScene(scene.clip, '540x540', FOOTAGE).pictureAt(0).panes[1].to.y;
  expect(Math.abs(small - topAt(0) / 2)).toBeLessThanOrEqual(2);
});

it.each(ASPECTS)("puts a name in its owner's box of a panel, in %s", (aspect) => {
  const { lowerThirds, scene } = place(
    { ...SPOKEN, crop: [PANEL], lowerThirds: [{ name: 'Guest', atMs: 0 }] },
    aspect,
  );
  const [{ box, from, to, faults }] = lowerThirds;
  expect(faults).toBe(0);
  for (const frame of [from, to - 1]) {
    const { pane } = facesOnScreen(scene, frame).subject!;
    expect(intersection({ ...box, width: 200 }, pane)!.height).toBeGreaterThan(box.height / 2);
  }
});

it('keeps a name off the eyes of a stacked shot that comes later', () => {
  const crop = [soloOn(0.3), { atMs: 2000, layout: 'stacked' as const, faces: PAIR }];
  const { lowerThirds, covers } = place({ crop, lowerThirds: [{ name: 'Host', atMs: 0 }] });
  const [{ box, from, to }] = lowerThirds;
  expect([covers(box, from), covers(box, to - 1)]).toEqual([false, false]);
});

it.each(ASPECTS)('keeps the captions off burned-in ones for as long as those show, in %s', (aspect) => {
  const areas = [{ kind: 'subtitles' as const, x: 0.1, y: 0.62, width: 0.8, height: 0.3, endMs: 4000 }];
  const { captions, scene, safeArea } = place({ areas }, aspect);
  const [first, last] = [captions[0].box, captions.at(-1)!.box];
  expect(intersection(captionInk(first), facesOnScreen(scene, 0).text[0])).toBeNull();
  expect(captions[0].to).toBeGreaterThanOrEqual(120);
  expect(last.y + last.height).toBe(safeArea.y + safeArea.height);
});

it('puts a logo nearer the corner than text, and takes it off a face or a channel logo there', () => {
  const logo = (fields: Partial<ClipProps>, aspect: Aspect) =>
    place({ overlays: [{ type: 'image', source: 'logo.png', x: 1, y: 0 }], ...fields }, aspect);
  const { scene, safeArea } = logo({}, '9:16');
  expect(scene.overlays[0].box.y).toBeLessThan(safeArea.y / 2);
  const faced = logo({ crop: [{ atMs: 0, faces: [{ x: 0.9, y: 0.15, size: 0.25 }] }] }, '16:9');
  expect(faced.covers(faced.scene.overlays[0].box)).toBe(false);
  const branded = logo({ areas: [{ kind: 'logo', x: 0.85, y: 0.03, width: 0.13, height: 0.12 }] }, '16:9');
  expect(branded.scene.overlays).toMatchObject([{ from: 0, to: 360, box: { x: 60, y: 60 } }]);
});

it('moves a sticker off a face, unless a person put it there', () => {
  const isOnFace = (position: { y?: number }) => {
    const { scene, covers } = place({
      crop: [soloOn(0.42)],
      overlays: [{ type: 'emoji', text: '🔥', ...position }],
    });
    return covers(scene.overlays[0].box);
  };
  expect([isOnFace({}), isOnFace({ y: 0.42 })]).toEqual([false, true]);
});
