// Everything that is drawn, judged frame by frame over random layouts, faces and aspects.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { FootageBySource } from '../footage.ts';
import type { Aspect } from '../geometry/aspect.ts';
import { intersection, type Rect } from '../geometry/rect.ts';
import { isSticker } from '../overlays/place-overlays.ts';
import { buildScene } from '../scene.ts';
import { FACES_NEEDED, LAYOUTS, type ClipProps, type Keyframe } from '../schema/plan-schema.ts';
import { facesOnScreen } from './faces-on-screen.ts';
import { findCovered } from './find-covered.ts';
import { placeText } from './place-text.ts';
import { featuresOf, touches } from './screen.ts';
import { captionInk } from './text-boxes.ts';

const FOOTAGE: FootageBySource = {
  'a.mp4': { width: 1920, height: 1080, fps: 30, files: [] },
  'a.mp3': { kind: 'sound', width: 0, height: 0, fps: 30, files: [] },
  'logo.png': { kind: 'still', width: 400, height: 300, fps: 30, files: [] },
};
const FRAMES = 270;
const PAGES = Array.from({ length: 6 }, (_, page) => ({ from: page * 45, to: page * 45 + 45 }));
const BASE: ClipProps = {
  id: 'a',
  source: 'a.mp4',
  segments: [{ startMs: 0, endMs: 9000 }],
  captions: [{ text: 'Word', startMs: 0, endMs: 9000 }],
};

const between = (low: number, high: number) =>
  fc.integer({ min: Math.round(low * 100), max: Math.round(high * 100) }).map((value) => value / 100);
const maybe = <T>(arbitrary: fc.Arbitrary<T>) => fc.option(arbitrary, { nil: undefined, freq: 4 });
const aspects = fc.constantFrom<Aspect>('9:16', '1:1', '16:9', '4:5');

/** People side by side, with the camera on one of them. */
const shot = (largest: number) =>
  fc
    .record({
      layout: fc.constantFrom(...LAYOUTS),
      people: fc.array(fc.record({ y: between(0.25, 0.5), size: between(0.1, largest) }), {
        minLength: 4,
        maxLength: 4,
      }),
      extra: fc.nat(1),
      subject: fc.nat(3),
      transition: fc.constantFrom('cut' as const, 'cut' as const, 'ease' as const),
    })
    .map(({ layout, people, extra, subject, transition }) => {
      const count = Math.max(1, FACES_NEEDED[layout]) + extra;
      const seated = people.slice(0, count).map(({ y, size }, seat) => ({
        id: String(seat),
        x: (seat + 0.5) / count,
        y,
        size: Math.min(size, 0.8 / count),
      }));
      const faces = [...seated.splice(subject % count, 1), ...seated];
      return { layout, faces, x: faces[0].x, y: 0.5, transition };
    });

const drawn = fc.record({
  hook: maybe(
    fc.constantFrom({ text: 'Why?' }, { text: 'The one thing that nobody tells you about clouds' }),
  ),
  lowerThirds: fc.subarray([
    { name: 'Host', atMs: 200 },
    { name: 'A guest with a long name', title: 'Professor', atMs: 2500 },
  ]),
  overlays: fc.tuple(fc.nat(1), fc.nat(1), fc.nat(2)).map(([x, y, count]) =>
    [
      { type: 'image' as const, source: 'logo.png', x, y },
      { type: 'emoji' as const, text: '🔥', atMs: 4000, durationMs: 2000 },
    ].slice(0, count),
  ),
});

const clips = (largest: number) =>
  fc
    .tuple(fc.array(shot(largest), { minLength: 1, maxLength: 4 }), drawn, fc.boolean(), fc.boolean())
    .map(([shots, fields, hasSubtitles, isPunched]): ClipProps => ({
      ...BASE,
      ...fields,
      crop: shots.map((each, index): Keyframe => ({ ...each, atMs: index * 2200 })),
      areas: hasSubtitles
        ? [{ kind: 'subtitles', x: 0.2, y: 0.84, width: 0.6, height: 0.1, startMs: 1000 }]
        : [],
      effects: isPunched ? [{ type: 'zoom', atMs: 5000, durationMs: 1500 }] : [],
    }));

/** What lies on what, found by looking at each frame, beside what placement says that it covered. */
function judge(clip: ClipProps, aspect: Aspect) {
  const scene = buildScene(clip, aspect, FOOTAGE);
  const placed = placeText(scene, PAGES, { height: 310, offsetY: 0 });
  const text = [
    ...placed.captions.map((slot) => ({ ...slot, box: captionInk(slot.box), by: 'captions' })),
    ...(placed.hook ? [{ ...placed.hook, by: 'hook' }] : []),
    ...placed.lowerThirds.map((slot) => ({ ...slot, by: 'lower third' })),
  ];
  const slots = [...text, ...scene.overlays.filter(isSticker).map((slot) => ({ ...slot, by: 'overlay' }))];
  const [covered, collided] = [new Set<string>(), new Set<string>()];
  for (let frame = 0; frame < FRAMES; frame++) {
    // For a quarter of a second, the picture and the captions are both on their way back.
    if (scene.lowering && scene.lowering.until <= frame && frame < scene.lowering.back) continue;
    const screen = facesOnScreen(scene, frame);
    const shown = slots.filter(({ from, to }) => from <= frame && frame < to);
    for (const { by, box } of shown) {
      if (touches(box, screen.faces.map(featuresOf))) covered.add(`${by} on face`);
      if (touches(box, screen.text)) covered.add(`${by} on text`);
      if (shown.filter((other) => intersection(box, other.box)).length > 1) collided.add(by);
    }
  }
  const reported = findCovered(scene, placed, PAGES).map(({ by, what }) => `${by} on ${what}`);
  return { scene, placed, text, covered: [...covered], collided: [...collided], reported };
}

const expectInside = (box: Rect, area: Rect) => expect(intersection(box, area)).toEqual(box);

it('never lets two things overlap, and reports every face or text that it covers', () => {
  fc.assert(
    fc.property(clips(0.6), aspects, (clip, aspect) => {
      const { scene, placed, text, covered, collided, reported } = judge(clip, aspect);
      expect(collided).toEqual([]);
      expect(reported).toEqual(expect.arrayContaining(covered));
      expect(placed.lowerThirds).toHaveLength(clip.lowerThirds!.length);
      for (const { box } of text) expectInside(box, scene.safeArea);
      for (const { box } of scene.overlays) expectInside(box, { x: 0, y: 0, ...scene.size });
    }),
    { seed: 17, numRuns: 30, endOnFailure: true },
  );
});

it('covers nothing while the faces are no closer than head and shoulders', () => {
  fc.assert(
    fc.property(clips(0.25), aspects, (clip, aspect) => {
      const crop = clip.crop!.map((keyframe) => ({ ...keyframe, transition: 'cut' as const }));
      const { covered, collided } = judge({ ...clip, crop }, aspect);
      expect([...covered, ...collided]).toEqual([]);
    }),
    { seed: 17, numRuns: 40, endOnFailure: true },
  );
});

it("keeps an audiogram's parts, names, hook, logo and captions apart", () => {
  const parts = fc.record({
    coverArt: maybe(fc.constant('logo.png')),
    title: maybe(fc.constant('Title')),
    visual: fc.constantFrom('spectrum' as const, 'none' as const),
  });
  fc.assert(
    fc.property(drawn, parts, aspects, (fields, audiogram, aspect) => {
      const overlays = fields.overlays.slice(0, 1);
      const { scene, placed, collided } = judge(
        { ...BASE, ...fields, overlays, source: 'a.mp3', audiogram },
        aspect,
      );
      const { art, heading, visual } = placed.audiogram!;
      const own = [art, heading, visual].filter((box) => box !== undefined);
      const others = [...placed.captions, ...placed.lowerThirds, ...scene.overlays].map(({ box }) => box);
      expect(collided).toEqual([]);
      expect(placed.hook?.box).toEqual(fields.hook && heading);
      for (const box of own) {
        expectInside(box, { x: 0, y: 0, ...scene.size });
        expect([...own, ...others].filter((other) => intersection(box, other))).toEqual([box]);
        expect(box.height).toBeGreaterThanOrEqual(box === visual ? 90 : 150);
      }
    }),
    { seed: 17, numRuns: 100, endOnFailure: true },
  );
});
