import { aimAt, windowSize, type View } from '../../clip/geometry/aim-at.ts';
import {
  areaOf,
  inflate,
  intersection,
  overlapShare,
  sidesOf,
  toFractions,
  toPixels,
  union,
  type Rect,
  type Size,
} from '../../clip/geometry/rect.ts';
import { contain, faceBox, toArea } from '../../clip/layouts/geometry.ts';
import { maxBy } from '../../numbers/statistics.ts';
import type { PictureText } from '../scenery/scenery.ts';
import { frameOfSample, type FaceTrack, type Place } from '../shot.ts';
import type { Turn } from '../speaking/find-turns.ts';

/** The most that the camera closes in to leave text out. A logo is not worth as much. */
const MAX_ZOOM = { text: 1.6, logo: 1.4 };
/** In face heights round a face: what a cut must leave, and what a pane may come to show. */
const HEAD_MARGIN = { x: 0.15, y: 0.08 };
const PANE_REACH = { x: 1.8, y: 2.2 };

/** Whether a window shows a piece of some text. Its box has a margin, so a sliver either way does not count. */
export const slices = (window: Rect, text: Rect): boolean =>
  Math.abs(overlapShare(text, window) - 0.5) < 0.47;

/** The text over the picture during a turn, in source pixels, the largest first. */
export function textsDuring({ shot, from, to }: Turn, source: Size): PictureText[] {
  return (shot.scenery?.texts ?? [])
    .filter((text) => text.from < frameOfSample(shot, to) && text.to > frameOfSample(shot, from))
    .map((text) => ({ ...text, ...toPixels(text, source) }))
    .sort((a, b) => areaOf(b) - areaOf(a));
}

function headsOf(places: Place[], source: Size): Rect {
  return places
    .map((place) => faceBox(place, source))
    .map((box) => inflate(box, HEAD_MARGIN.x * box.height, HEAD_MARGIN.y * box.height))
    .reduce(union);
}

/** The parts of `bounds` beside some text that still hold a head. */
const cutsRound = (bounds: Rect, text: Rect, head: Rect): Rect[] =>
  sidesOf(bounds, text).filter((side) => overlapShare(intersection(head, bounds) ?? head, side) > 0.98);

/**
 * Trims a solo camera's area until its window cuts through no text, wherever the faces go. `stuck` is the text that
 * is too near them to leave out, with the window that cuts it.
 */
export function keepTextWhole(
  view: View,
  places: Place[],
  texts: PictureText[],
): { area: Rect; stuck?: Rect } {
  const { source, frame } = view;
  const widest = windowSize({ source, frame, zoom: 1 });
  const zoomIn = (area: Rect): number => Math.max(view.zoom, widest.width / contain(frame, area).width);
  const extremes = (['x', 'y'] as const).flatMap((axis) =>
    [1, -1].map((sign) => maxBy(places, (place) => sign * place[axis])!),
  );
  const windowsIn = (area: Rect): Rect[] =>
    extremes.map((place) => {
      const size = windowSize({ source, frame, zoom: zoomIn(area) });
      const aim = aimAt([place], { ...view, area, zoom: zoomIn(area) });
      const start = (centre: number, length: number, full: number): number =>
        Math.min(full - length, Math.max(0, centre * full - length / 2));
      return {
        x: start(aim.x, size.width, source.width),
        y: start(aim.y, size.height, source.height),
        ...size,
      };
    });

  const head = headsOf(extremes, source);
  let [area, left] = [view.area, texts];
  let stuck: Rect | undefined;
  for (;;) {
    const windows = windowsIn(area);
    const text = left.find((each) => windows.some((window) => slices(window, each)));
    if (!text) return { area, stuck };
    left = left.filter((other) => other !== text);
    const most = zoomIn(view.area) * MAX_ZOOM[text.kind === 'logo' ? 'logo' : 'text'];
    const swept = windows.reduce(union);
    // The cut that keeps most of the present shot also keeps the subject nearest its middle.
    const cut = maxBy(
      cutsRound(area, text, head).filter((side) => zoomIn(side) <= most),
      (side) => overlapShare(swept, side),
    );
    if (cut) area = cut;
    else if (text.kind === 'subtitles') stuck = union(stuck ?? swept, text);
  }
}

/** The part of the frame that a face's pane may show: its tile, less the text near it. In fractions. */
export function paneBounds({ tile, seat }: FaceTrack, turn: Turn, source: Size): Rect | undefined {
  const whole = toPixels(tile ?? turn.shot.area, source);
  const face = faceBox(seat, source);
  const reach = inflate(face, PANE_REACH.x * face.height, PANE_REACH.y * face.height);
  const bounds = textsDuring(turn, source).reduce((rest, text) => {
    const shown = intersection(reach, rest);
    if (!shown || overlapShare(text, shown) < 0.02) return rest;
    return maxBy(cutsRound(rest, text, face), (side) => overlapShare(shown, side)) ?? rest;
  }, whole);
  return tile || bounds !== whole ? toArea(toFractions(bounds, source)) : undefined;
}
