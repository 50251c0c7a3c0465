import {
  areaOf,
  inflate,
  intersection,
  overlapShare,
  sidesOf,
  union,
  type Rect,
  type Size,
} from '../../../clip/geometry/rect.ts';
import { toArea } from '../../../clip/layouts/geometry.ts';
import { arrange } from '../../../clip/layouts/lay-out.ts';
import type { Keyframe } from '../../../clip/schema/plan-schema.ts';
import type { Slide } from '../../../clip/schema/slide.ts';
import { maxBy, round } from '../../../numbers/statistics.ts';
import type { Page } from '../../scenery/scenery.ts';
import type { Presenter } from './find-presenter.ts';
import { bodySize, boundsOf, type Content } from './slide-content.ts';
import { splitColumns } from './split-columns.ts';

/** The font size that reads on a phone, in pixels of a frame whose shorter side is 1080. */
export const READABLE = 28;

/** `textSize` is that of its body text in the output, and infinite if it has none. */
export type SetSlide = { slide: Slide; textSize: number };

export type SlideRequest = {
  page: Page;
  content: Content;
  area: Rect;
  presenter?: Presenter;
  /** The keyframe that will carry the slide. */
  keyframe: Keyframe;
  source: Size;
  frame: Size;
};

/** Round a part, as a fraction of the frame's height. Bullets hang further out on the left. */
const PADDING = 0.014;
const BULLET = 1.1;
/** How far a figure may shrink against the text, in order of preference. */
const FIGURE_SCALES = [1, 0.8, 0.65];
/** Cutting a slide up must make its text this much larger. */
const WORTH_SPLITTING = 1.12;
const MAX_PATCHES = 8;

/** Trims a slide to its content and, if that leaves the text too small, sets its columns one above another. */
export function setSlide(request: SlideRequest): SetSlide {
  const { content, keyframe, source, frame } = request;
  const size = bodySize(content.lines);
  const measure = (pieces: Content[], figureScale: number): SetSlide => {
    const slide = toSlide(pieces, figureScale, request);
    const { panes } = arrange({ keyframe: { ...keyframe, slide }, progress: 0 }, source, frame);
    const { from, to } =
      panes[
        Math.max(
          0,
          pieces.findIndex(({ lines }) => lines.length > 0),
        )
      ]!;
    return { slide, textSize: size ? (size * source.height * to.height) / from.height : Infinity };
  };
  const whole = measure([content], 1);
  const pieces = whole.textSize < READABLE && splitColumns(content);
  if (!pieces) return whole;
  const tries = FIGURE_SCALES.map((scale) => measure(pieces, scale));
  const split =
    tries.find(({ textSize }) => textSize >= READABLE) ?? maxBy(tries, ({ textSize }) => textSize)!;
  return split.textSize > WORTH_SPLITTING * whole.textSize || split.textSize >= READABLE ? split : whole;
}

function toSlide(pieces: Content[], figureScale: number, request: SlideRequest): Slide {
  const { page, content, area, presenter, source } = request;
  const aspect = source.width / source.height;
  const padded = (box: Rect): Rect => inflate(box, PADDING / aspect, PADDING);
  const parts = pieces.map(({ lines, figures }) => {
    const bulleted = lines
      .map((line) => inflate(line, (BULLET * line.size) / aspect, 0))
      .map((line) => ({ ...line, width: line.width - line.height / aspect / 2 }));
    const bounds = [...bulleted, ...figures].reduce<Rect | undefined>(
      (all, box) => union(all ?? box, box),
      undefined,
    );
    const part = toArea((bounds && intersection(padded(bounds), area)) ?? area);
    return lines.length === 0 && figureScale < 1 ? { ...part, scale: figureScale } : part;
  });
  if (!page.paper) return { parts };
  const paper = { x: round(page.paper.x, 3), y: round(page.paper.y, 3) };
  if (!presenter) return { parts, paper };

  // Paint goes only where nothing else is, so each patch gives way to what it must not cover.
  const clearOf = (box: Rect, kept: Rect[]): Rect[] =>
    kept.reduce<Rect[]>(
      (rest, other) =>
        rest.flatMap((each) =>
          intersection(each, other) ? (maxBy(sidesOf(each, other), areaOf) ?? []) : each,
        ),
      [box],
    );
  const things = [...content.lines, ...content.figures];
  const solid = things.filter((thing) => presenter.body.every((part) => overlapShare(part, thing) < 0.8));
  const over = (presenter.isBoxed ? presenter.body : [...presenter.body, presenter.reach])
    .flatMap((part) => clearOf(part, solid))
    .filter((patch) => parts.some((part) => intersection(part, patch)));
  const near = [
    ...content.figures,
    ...(content.lines.length > 0
      ? [
          boundsOf({
            lines: content.lines.filter((line) => intersection(line, presenter.reach)),
            figures: [],
          }),
        ]
      : []),
  ];
  const clutter = presenter.isBoxed
    ? []
    : near
        .flatMap((thing) => (thing && intersection(padded(thing), presenter.reach)) ?? [])
        .flatMap((thing) => clearOf(thing, presenter.body));
  const listed = (patches: Rect[]): Rect[] | undefined =>
    patches.length > 0 ? patches.slice(0, MAX_PATCHES).map(toArea) : undefined;
  return { parts, paper, presenter: listed(over), clutter: listed(clutter) };
}
