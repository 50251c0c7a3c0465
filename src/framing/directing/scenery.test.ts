import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { frameSize } from '../../clip/geometry/aspect.ts';
import { cameraAt } from '../../clip/geometry/camera.ts';
import { overlapShare, toPixels, type Rect } from '../../clip/geometry/rect.ts';
import { WHOLE_FRAME } from '../../clip/layouts/geometry.ts';
import { arrange } from '../../clip/layouts/lay-out.ts';
import { clipSchema, type Keyframe } from '../../clip/schema/plan-schema.ts';
import { directStaged, HD, stageShot, type Actor } from '../../testing/stage-shot.ts';
import type { TextLine } from '../picture/find-text-lines.ts';
import type { Moment, Page, Scenery } from '../scenery/scenery.ts';
import { pictureDoubts } from './picture-doubts.ts';

const THROUGHOUT = { from: 0, to: 300 };
const SPEAKER: Actor = { x: 0.4, y: 0.3, size: 0.2, speaks: [[0, 10]] };

const sceneryWith = (fields: Partial<Scenery>): Scenery => ({
  texts: [],
  moments: [],
  isBlank: false,
  hasTitle: false,
  ...fields,
});
const screenWith = (page: Partial<Page>, moments: Moment[] = []) =>
  sceneryWith({
    moments,
    screen: {
      area: WHOLE_FRAME,
      pages: [{ ...THROUGHOUT, lines: [], figures: [], paper: { x: 0.2, y: 0.8 }, ...page }],
    },
  });
const line = (x: number, y: number, width: number, pixels: number): TextLine => {
  const size = pixels / HD.height;
  return {
    x,
    y,
    width,
    height: size,
    size,
    letters: Math.round((width * HD.width) / pixels / 0.55),
    contrast: 180,
  };
};
const column = (x: number, count: number, width: number, pixels: number) =>
  Array.from({ length: count }, (_, row) => line(x, 0.25 + (row * 1.5 * pixels) / HD.height, width, pixels));
const panesAt = (crop: Keyframe[], seconds: number) =>
  arrange(cameraAt(crop, seconds * 30, 30), HD, frameSize('9:16')).panes;
const sharesAt = (crop: Keyframe[], seconds: number, rect: Rect) =>
  panesAt(crop, seconds).map(({ from }) => overlapShare(toPixels(rect, HD), from));

/** The font size of a line in the output, or 0 if any of it is out of view. */
function sizeAt(crop: Keyframe[], seconds: number, text: TextLine) {
  const pane = panesAt(crop, seconds)[sharesAt(crop, seconds, text).findIndex((share) => share > 0.999)];
  return pane ? (text.size * HD.height * pane.to.height) / pane.from.height : 0;
}

describe('text over a speaker', () => {
  const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

  it('is wholly in or wholly out, wherever subtitles lie under the face', () => {
    fc.assert(
      fc.property(between(0.2, 0.8), between(0.46, 0.9), between(0.3, 0.9), (x, y, width) => {
        const text = {
          ...THROUGHOUT,
          kind: 'subtitles' as const,
          x: 0.5 - width / 2,
          y,
          width,
          height: 0.08,
        };
        const { crop } = directStaged([{ ...SPEAKER, x }], { scenery: sceneryWith({ texts: [text] }) });
        expect(Math.abs(sharesAt(crop, 5, text)[0] - 0.5)).toBeGreaterThan(0.46);
        expect(clipSchema.shape.crop.safeParse(crop).success).toBe(true);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it('raises a doubt where it has to be cut, and where subtitles would be doubled', () => {
    const box = { ...THROUGHOUT, x: 0.1, y: 0.45, width: 0.8, height: 0.08 };
    const kindsFor = (kind: 'text' | 'subtitles', hasCaptions: boolean) => {
      const staging = { scenery: sceneryWith({ texts: [{ ...box, kind }] }) };
      const doubts = pictureDoubts([stageShot([SPEAKER], staging)], directStaged([SPEAKER], staging), {
        source: HD,
        hasCaptions,
      });
      return doubts.map((doubt) => doubt.kind);
    };
    expect([kindsFor('text', true), kindsFor('subtitles', true), kindsFor('subtitles', false)]).toEqual([
      ['text'],
      ['captions'],
      [],
    ]);
  });
});

describe('a slide', () => {
  const heading = line(0.05, 0.08, 0.4, 60);
  const chart = { x: 0.55, y: 0.25, width: 0.35, height: 0.4 };

  it('has its columns set one above another, over the presenter', () => {
    const lines = column(0.05, 4, 0.35, 32);
    const presenter = {
      ...SPEAKER,
      x: 0.9,
      y: 0.85,
      size: 0.1,
      tile: { x: 0.8, y: 0.72, width: 0.2, height: 0.28 },
    };
    const { crop, overrides } = directStaged([presenter], {
      isScreen: true,
      scenery: screenWith({ lines: [heading, ...lines], figures: [chart] }),
    });
    expect(crop).toMatchObject([{ layout: 'presenter', slide: { parts: { length: 3 } } }]);
    expect(sizeAt(crop, 1, lines[0])).toBeGreaterThanOrEqual(28);
    expect(Math.max(...sharesAt(crop, 1, chart))).toBeCloseTo(1);
    expect(overrides['16:9']![0].layout).toBeUndefined();
  });

  it('keeps a table in one piece, and says that it is small', () => {
    const lines = [heading, ...column(0.05, 5, 0.13, 34), ...column(0.8, 5, 0.13, 34)];
    const { crop, small } = directStaged([], { scenery: screenWith({ lines }) });
    expect(crop[0].slide!.parts).toHaveLength(1);
    expect(small).toEqual([THROUGHOUT]);
  });
});

describe('a desktop', () => {
  const [left, right] = [column(0.05, 20, 0.25, 18), column(0.68, 20, 0.25, 18)];
  const typing = (text: TextLine, from: number, to: number): Moment[] =>
    Array.from({ length: (to - from) * 5 }, (_, at) => ({
      frame: from * 30 + at * 6,
      activity: [{ x: text.x + at * 0.008, y: text.y, width: 0.01, height: text.height, amount: 0.0002 }],
    }));
  const direct = (moments: Moment[]) =>
    directStaged([], { scenery: screenWith({ lines: [...left, ...right] }, moments) }).crop;

  it('holds on the typing, large enough to read, and eases over before it starts elsewhere', () => {
    const crop = direct([...typing(left[3], 0, 4), ...typing(right[15], 6, 10)]);
    expect(crop.map(({ transition }) => transition)).toEqual(['cut', 'linear', 'ease']);
    expect(
      Math.min(sizeAt(crop, 0, left[3]), sizeAt(crop, 3, left[3]), sizeAt(crop, 6, right[15])),
    ).toBeGreaterThanOrEqual(28);
    const halfway = panesAt(crop, (crop[1].atMs + crop[2].atMs) / 2000)[0];
    expect(halfway.to).toEqual(panesAt(crop, 0)[0].to);
    expect(halfway.from.x).toBeGreaterThan(panesAt(crop, 0)[0].from.x + 100);
  });

  it('is not drawn away by a blinking caret', () => {
    const caret = { x: 0.9, y: 0.5, width: 0.01, height: 0.02, amount: 0.00004 };
    const blinks = Array.from({ length: 12 }, (_, at) => ({ frame: 120 + at * 15, activity: [caret] }));
    expect(direct([...typing(left[3], 0, 4), ...blinks])).toHaveLength(1);
  });

  it('goes wide when the window changes, and then close again', () => {
    const change = { frame: 135, activity: [{ ...WHOLE_FRAME, amount: 0.5 }] };
    const crop = direct([...typing(left[3], 0, 4), change, ...typing(right[15], 6, 10)]);
    expect(panesAt(crop, 5)[0].from).toEqual({ x: 0, y: 0, ...HD });
    expect(sizeAt(crop, 7, right[15])).toBeGreaterThanOrEqual(28);
  });
});

it('follows what moves where nobody is, and shows everything when the camera itself does', () => {
  const moving = (boxAt: (at: number) => Rect) =>
    sceneryWith({
      moments: Array.from({ length: 50 }, (_, at) => ({
        frame: at * 6,
        activity: [{ ...boxAt(at), amount: 0.01 }],
      })),
    });
  const ball = (at: number) => ({ x: 0.1 + at * 0.014, y: 0.5, width: 0.06, height: 0.1 });
  const { crop } = directStaged([], { scenery: moving(ball) });
  for (const seconds of [1, 5, 9]) expect(sharesAt(crop, seconds, ball(seconds * 5))[0]).toBeCloseTo(1);
  expect(crop[0].layout).toBeUndefined();
  expect(directStaged([], { scenery: moving(() => WHOLE_FRAME) }).crop).toMatchObject([{ layout: 'fit' }]);
});
