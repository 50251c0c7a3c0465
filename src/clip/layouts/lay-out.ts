import { aspectOfSize, canvasSize, nearestStandard } from '../geometry/aspect.ts';
import { blurredGround } from '../geometry/blurred-ground.ts';
import { movingWindow, restingWindow, type CameraState } from '../geometry/camera.ts';
import { areaBox, evenWithin, faceBox, type Arrangement, type Stage } from './geometry.ts';
import { LAYOUT_KINDS } from './layouts.ts';
import type { Pane, Picture } from '../geometry/picture.ts';
import { areaOf, even, inflate, type Rect, type Size } from '../geometry/rect.ts';
import type { Keyframe } from '../schema/plan-schema.ts';
import type { Slide } from '../schema/slide.ts';
import { round, sum } from '../../numbers/statistics.ts';

/** A picture within this many pixels of filling the frame is stretched over the sliver. */
const SLIVER = 8;

/** In source pixels: the side of the spot that a slide's paper is taken from. */
const SWATCH = 8;
/** Areas whose shapes are within this ratio differ only by rounding. */
const SAME_SHAPE = 0.03;

/** The picture for one state of the camera. */
export function layOut(camera: CameraState, source: Size, frame: Size): Picture {
  const { ground, slide } = camera.keyframe;
  const { panes, patches = [] } = arrange(camera, source, frame);
  const [first, ...rest] = panes as [Pane, ...Pane[]];
  const whole = { x: 0, y: 0, ...frame };
  const color = ground ?? '#000000';
  if (first.to.width >= frame.width - SLIVER && first.to.height >= frame.height - SLIVER) {
    return { color, panes: [{ ...first, to: whole }, ...rest] };
  }
  if (slide?.paper && isSlideShown(camera.keyframe)) {
    const spot = { x: slide.paper.x * source.width, y: slide.paper.y * source.height, width: 0, height: 0 };
    const from = evenWithin(inflate(spot, SWATCH / 2), areaBox(undefined, source));
    const paint = (to: Rect): Pane => ({ from, to, isPaper: true });
    return { color, panes: [...(ground ? [] : [paint(whole)]), ...panes, ...patches.map(paint)] };
  }
  const isFilled =
    panes.every(({ radius }) => !radius) && sum(panes.map(({ to }) => areaOf(to))) >= areaOf(frame);
  if (isFilled || ground) return { color, panes };
  // One face, blown up and blurred, would be a smear of skin.
  const isOfFaces = LAYOUT_KINDS[camera.keyframe.layout ?? 'solo'].facesNeeded > 1;
  const behind = isOfFaces ? areaBox(camera.keyframe.area, source) : first.from;
  return { color, panes: [blurredGround(behind, frame), ...panes] };
}

const isSlideShown = ({ layout = 'solo' }: Keyframe): boolean =>
  layout === 'pip' || Boolean(LAYOUT_KINDS[layout].showsScreen);

/** The panes without their ground. A layout holds until the next keyframe; only its crops move. */
export function arrange(camera: CameraState, source: Size, frame: Size): Arrangement {
  const { keyframe, next, progress } = camera;
  const { layout = 'solo', faces = [] } = keyframe;
  const kind = LAYOUT_KINDS[layout];
  if (!kind.arrange) {
    const from = next
      ? movingWindow(keyframe, next, progress, source, frame)
      : restingWindow(keyframe, source, frame);
    return { panes: [{ from, to: { x: 0, y: 0, ...frame } }] };
  }
  const canvas = canvasSize(frame);
  const arrangement = kind.arrange({
    frame: canvas,
    shape: nearestStandard(aspectOfSize(frame)).aspect,
    area: areaBox(keyframe.area, source),
    window: windowAt(camera, source),
    source: areaBox(undefined, source),
    slide: keyframe.slide && slideBoxes(keyframe.slide, source),
    faces: facesAt(camera, source),
    seats: faces.map((face) => faceBox(face, source)),
    tiles: faces.map(({ tile }) => tile && areaBox(tile, source)),
  });
  return resize(arrangement, canvas, frame);
}

/** A pane keeps its shape during a move, so the window travels only to an area of the same shape. */
function windowAt({ keyframe, next, progress }: CameraState, source: Size): Rect {
  const [start, end] = [areaBox(keyframe.area, source), areaBox((next ?? keyframe).area, source)];
  if (Math.abs(Math.log((start.width * end.height) / (start.height * end.width))) > SAME_SHAPE) return start;
  const mixed = (side: keyof Rect): number => round(start[side] + (end[side] - start[side]) * progress, 3);
  return { x: mixed('x'), y: mixed('y'), width: mixed('width'), height: mixed('height') };
}

const slideBoxes = ({ parts, presenter = [], clutter = [] }: Slide, source: Size): Stage['slide'] => ({
  parts: parts.map(({ scale = 1, ...part }) => ({ ...areaBox(part, source), scale })),
  presenter: presenter.map((each) => areaBox(each, source)),
  clutter: clutter.map((each) => areaBox(each, source)),
});

/** Edges are rounded, not sizes, so that panes which touch on the canvas still do. */
function resize({ panes, patches, captionY }: Arrangement, canvas: Size, frame: Size): Arrangement {
  const across = (x: number): number => even((x * frame.width) / canvas.width);
  const down = (y: number): number => even((y * frame.height) / canvas.height);
  const place = ({ x, y, width, height }: Rect): Rect => ({
    x: across(x),
    y: down(y),
    width: Math.max(2, across(x + width) - across(x)),
    height: Math.max(2, down(y + height) - down(y)),
  });
  return {
    panes: panes.map(({ to, radius, ...pane }) => ({
      ...pane,
      to: place(to),
      ...(radius && { radius: across(radius) }),
    })),
    patches: patches?.map(place),
    captionY: captionY && down(captionY),
  };
}

/** Where the keyframe's faces are, in source pixels, while the camera rests or travels. */
export function facesAt({ keyframe, next, progress }: CameraState, source: Size): Rect[] {
  return (keyframe.faces ?? []).map((face, index) => {
    const target = next?.faces?.find((other, at) => (face.id ? other.id === face.id : at === index)) ?? face;
    const mixed = (field: 'x' | 'y' | 'size'): number =>
      face[field] + (target[field] - face[field]) * progress;
    return faceBox({ x: mixed('x'), y: mixed('y'), size: mixed('size') }, source);
  });
}
