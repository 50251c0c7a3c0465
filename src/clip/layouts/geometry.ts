import { frameSize, type StandardAspect } from '../geometry/aspect.ts';
import type { Pane } from '../geometry/picture.ts';
import { clamp, even, type Rect, type Size } from '../geometry/rect.ts';
import type { Area, Face } from '../schema/fields.ts';
import { round } from '../../numbers/statistics.ts';

/** What a layout arranges. Rectangles are in source pixels. */
export type Stage = {
  /** The canvas: 1080 px on its shorter side, whatever the size of the output. */
  frame: Size;
  /** The standard aspect nearest to the frame, whose margins its text keeps to. */
  shape: StandardAspect;
  /** The part of the source that may be shown. */
  area: Rect;
  /** The same while the camera travels towards the next keyframe's. */
  window: Rect;
  /** The whole of the source. */
  source: Rect;
  slide?: { parts: (Rect & { scale: number })[]; presenter: Rect[]; clutter: Rect[] };
  /** The subject first. */
  faces: Rect[];
  /** The same faces where the camera last rested. They decide the order of panes, which a move must not change. */
  seats: Rect[];
  /** For each face, the part of the source that its pane must keep within. */
  tiles: (Rect | undefined)[];
};

export type Arrangement = {
  panes: Pane[];
  /** Parts of the output that are painted over in the colour of the slide's paper. */
  patches?: Rect[];
  /** Where the layout leaves room for captions: the top of their box. */
  captionY?: number;
};

/** A face's width, as a share of its height. */
const FACE_WIDTH = 0.84;
export const WHOLE_FRAME: Rect = { x: 0, y: 0, width: 1, height: 1 };

export const centreX = (rect: Rect): number => rect.x + rect.width / 2;
export const centreY = (rect: Rect): number => rect.y + rect.height / 2;

/** In source pixels. */
export function faceBox({ x, y, size }: Face, source: Size): Rect {
  const height = size * source.height;
  const width = height * FACE_WIDTH;
  return { x: x * source.width - width / 2, y: y * source.height - height / 2, width, height };
}

/** In even source pixels. */
export function areaBox(area: Area | undefined = WHOLE_FRAME, source: Size): Rect {
  const { width, height } = source;
  return evenWithin(
    { x: area.x * width, y: area.y * height, width: area.width * width, height: area.height * height },
    { x: 0, y: 0, width, height },
  );
}

/** Puts a rectangle on even pixels, and slides it into bounds that are on even pixels. */
export function evenWithin(rect: Rect, bounds: Rect): Rect {
  const width = clamp(even(rect.width), 2, bounds.width);
  const height = clamp(even(rect.height), 2, bounds.height);
  return {
    x: clamp(even(rect.x), bounds.x, bounds.x + bounds.width - width),
    y: clamp(even(rect.y), bounds.y, bounds.y + bounds.height - height),
    width,
    height,
  };
}

/** A rectangle in fractions as a plan holds it: within the frame, to three places, and with no other fields. */
export function toArea(rect: Rect): Area {
  const side = (start: number, length: number): [number, number] => {
    const from = clamp(round(start, 3), 0, 0.99);
    return [from, clamp(round(length + Math.min(0, start), 3), 0.01, round(1 - from, 3))];
  };
  const [[x, width], [y, height]] = [side(rect.x, rect.width), side(rect.y, rect.height)];
  return { x, y, width, height };
}

/** The largest rectangle of a shape that fits in the middle of another, on even pixels. */
export function contain(shape: Size, bounds: Rect): Rect {
  const scale = Math.min(bounds.width / shape.width, bounds.height / shape.height);
  const [width, height] = [shape.width * scale, shape.height * scale];
  return evenWithin(
    { x: centreX(bounds) - width / 2, y: centreY(bounds) - height / 2, width, height },
    bounds,
  );
}

/** Cuts a rectangle into equal columns (`x`) or rows (`y`). */
export function divide(rect: Rect, axis: 'x' | 'y', count: number): Rect[] {
  const side = axis === 'x' ? 'width' : 'height';
  const edge = (index: number): number => even(rect[axis] + (rect[side] * index) / count);
  return Array.from({ length: count }, (_, index) => ({
    ...rect,
    [axis]: edge(index),
    [side]: edge(index + 1) - edge(index),
  }));
}

/** A height that is given for the standard aspect, in proportion on this stage. */
export const atHeight = ({ frame, shape }: Pick<Stage, 'frame' | 'shape'>, y: number): number =>
  even((y * frame.height) / frameSize(shape).height);

export const isTall = ({ width, height }: Size): boolean => height > width;
