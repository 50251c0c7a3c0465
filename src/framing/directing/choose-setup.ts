import { windowSize, type View } from '../../clip/geometry/aim-at.ts';
import { frameSize, type StandardAspect } from '../../clip/geometry/aspect.ts';
import { areaBox, centreX, centreY, contain, faceBox, isTall, toArea } from '../../clip/layouts/geometry.ts';
import { clamp, overlapShare, toFractions, union, type Rect, type Size } from '../../clip/geometry/rect.ts';
import { FACES_NEEDED, type Layout } from '../../clip/schema/plan-schema.ts';
import type { FaceTrack } from '../shot.ts';
import { isInset, type Turn } from '../speaking/find-turns.ts';
import { round } from '../../numbers/statistics.ts';
import { keepTextWhole, textsDuring } from './keep-text-whole.ts';

/** How one turn is shown in one aspect. */
export type Setup = {
  layout: Layout;
  zoom: number;
  /** In fractions of the source. */
  area: Rect;
  /** How many of the turn's faces the camera must keep in view. */
  followed: number;
  /** The source already has the frame's shape, and is shown as it is. */
  isWhole?: boolean;
};

export type SetupRequest = {
  turn: Turn;
  /** The subject, their partners, and then the others. */
  faces: FaceTrack[];
  source: Size;
  aspect: StandardAspect;
  layout: Layout | 'auto';
};

/** As fractions of the crop window's height. A face smaller than `below` is zoomed towards `target`. */
const SMALL_FACE = { below: 0.13, target: 0.17 };
/** The most output pixels per source pixel. It is what a 720p source gets in 9:16 with no zoom. */
const MAX_ENLARGEMENT = 2.7;
const MIN_ZOOM = 1.15;
/** As a fraction of the crop window's height. A larger face leaves no room in 9:16 at the sides or for text. */
const MAX_FACE = { tall: 0.5, other: 0.62 };
/** In output pixels: the largest face that fits between the hook and the captions of 9:16. */
const CLOSE_FACE = 680;
/** A crop window that shows less of the picture's height than this is too thin a strip to use. */
const MIN_HEIGHT_SHOWN = 0.45;
const PANES: Record<Layout, number> = {
  solo: 1,
  stacked: 2,
  sidecar: 4,
  grid: 4,
  pip: 1,
  fit: 0,
  screen: 0,
  presenter: 1,
};
/** Output pixels to a source pixel. A tile that is too small to fill the frame at this is shown on a ground. */
const MAX_TILE_ENLARGEMENT = 4.6;

export function hasShape(source: Size, aspect: StandardAspect): boolean {
  const frame = frameSize(aspect);
  return Math.abs(source.width / source.height / (frame.width / frame.height) - 1) < 0.02;
}

export function chooseSetup(request: SetupRequest): Setup {
  const { turn, faces, source, aspect, layout } = request;
  const frame = frameSize(aspect);
  const { area } = turn.shot;
  const as = (chosen: Layout): Setup => ({
    layout: chosen,
    zoom: 1,
    area,
    followed: Math.min(PANES[chosen], faces.length),
  });

  if (hasShape(source, aspect) && (aspect === '16:9' || ['auto', 'solo', 'fit'].includes(layout))) {
    return { ...as('solo'), followed: 0, isWhole: true };
  }
  const { view, stuck } = soloView(request, frame);
  const solo = {
    ...as('solo'),
    area: toArea(toFractions(view.area, source)),
    zoom: soloZoom(view, faces[0]),
  };
  if (layout === 'solo') return solo;
  if (layout !== 'auto' && faces.length >= FACES_NEEDED[layout]) return as(layout);
  if (layout === 'grid' && faces.length === 2) return as('stacked');
  if (!turn.subject) return as('fit');
  if (isInset(turn.shot, turn.subject)) return as('pip');

  const window = windowSize({ ...view, zoom: solo.zoom });
  const boxes = faces.map(({ seat }) => faceBox(seat, source));
  const face = boxes[0]!;
  const widest = contain(frame, view.area);
  if (widest.height < view.area.height * MIN_HEIGHT_SHOWN) return { ...as('fit'), area: solo.area };

  const talkers = turn.partners.length + 1;
  if (talkers > 1) {
    const group = boxes.slice(0, talkers).reduce(union);
    const fitTogether = group.width + face.width < window.width && group.height < 2 * face.height;
    if (fitTogether) return { ...solo, followed: talkers };
    return as(talkers > 2 ? 'grid' : 'stacked');
  }

  const isSoft =
    turn.subject.tile &&
    frame.height / widest.height > MAX_TILE_ENLARGEMENT &&
    widest.height < 0.6 * source.height;
  const hasCompany =
    faces.length > 1 &&
    faces.every(({ tile }) => tile && tile.height * source.height < 1.5 * view.area.height) &&
    isTall(frame);
  // In a video call's tiles, a window on one person would hold whoever is above or below them too.
  const isInColumn = (other: Rect): boolean =>
    Math.abs(centreX(other) - centreX(face)) < window.width / 3 &&
    Math.abs(centreY(other) - centreY(face)) > 1.8 * face.height &&
    Math.abs(Math.log(other.height / face.height)) < 0.5;
  const isCall = faces.length <= 6 && face.height > 0.08 * source.height && boxes.some(isInColumn);
  if (isCall || (isSoft && hasCompany)) return as(faces.length > 2 ? 'sidecar' : 'stacked');

  // Subtitles that cannot be left out are shown whole.
  if (stuck)
    return {
      ...as('fit'),
      area: toArea(toFractions({ ...view.area, x: stuck.x, width: stuck.width }, source)),
    };
  if (
    isTall(frame) &&
    (isSoft || face.height > MAX_FACE.tall * window.height) &&
    window.width < view.area.width * 0.9
  ) {
    return { ...as('fit'), area: areaRoundFace(turn, view) };
  }
  return face.height > MAX_FACE.other * window.height && window.height < view.area.height * 0.9
    ? { ...as('fit'), area: solo.area }
    : solo;
}

/** What a solo camera may show: the subject's tile, less any text that its window would cut through. */
function soloView(
  { turn, faces: [subject], source }: SetupRequest,
  frame: Size,
): { view: View; stuck?: Rect } {
  const talkers = [subject, ...turn.partners].filter((track) => track !== undefined);
  const tile = subject?.tile;
  const isShared =
    tile && talkers.every(({ seat }) => overlapShare(toFractions(faceBox(seat, source), source), tile) > 0.5);
  const view = { source, frame, area: areaBox(isShared ? tile : turn.shot.area, source), zoom: 1 };
  if (!subject) return { view };
  const places = subject.places.slice(turn.from, turn.to);
  const { area, stuck } = keepTextWhole(
    { ...view, zoom: soloZoom(view, subject) },
    places,
    textsDuring(turn, source),
  );
  return { view: { ...view, area }, stuck };
}

/** Zooms enough to crop the black bars away, and further on a small face as long as the picture stays sharp. */
function soloZoom(view: View, subject?: FaceTrack): number {
  const { source, frame, area } = view;
  const widest = windowSize(view);
  const offBars = Math.max(widest.width / area.width, widest.height / area.height);
  // 1:1 could go closer than 9:16, but with the same zoom they can share their keyframes.
  const longSide = isTall(source) || frame.width > frame.height ? frame.height : frameSize('9:16').height;
  const sharp = (MAX_ENLARGEMENT * widest.height) / longSide;
  const share = subject ? (subject.seat.size * source.height) / widest.height : 1;
  const closer = share < SMALL_FACE.below ? Math.min(sharp, SMALL_FACE.target / share) : 1;
  const zoom = Math.max(offBars, closer < MIN_ZOOM ? 1 : Math.floor(closer * 20) / 20);
  return clamp(Math.ceil(zoom * 100 - 0.01) / 100, 1, 20);
}

/** An area wider than the crop window, which contains a close-up face wherever it moves during the turn. */
function areaRoundFace({ subject, from, to }: Turn, { source, frame, area: shown }: View): Rect {
  const area = toArea(toFractions(shown, source));
  const path = subject!.places.slice(from, to).map((place) => faceBox(place, source));
  const swept = path.reduce(union);
  const faceHeight = subject!.seat.size * source.height;
  const pixels = Math.max(
    swept.width + faceHeight / 4,
    (faceHeight * frame.width) / CLOSE_FACE,
    subject!.tile ? frame.width / MAX_TILE_ENLARGEMENT : 0,
  );
  const width = Math.min(area.width, round(pixels / source.width, 2));
  const x = clamp(centreX(swept) / source.width - width / 2, area.x, area.x + area.width - width);
  return { ...area, x: round(x, 3), width };
}
