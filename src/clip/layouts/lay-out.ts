import { aspectOfSize, canvasSize, nearestStandard } from '../geometry/aspect.ts';
import { movingWindow, restingWindow, type CameraState } from '../geometry/camera.ts';
import { areaBox, contain, faceBox, type Arrangement } from './geometry.ts';
import { LAYOUT_KINDS } from './layouts.ts';
import type { Pane, Picture } from '../geometry/picture.ts';
import { even, inflate, type Rect, type Size } from '../geometry/rect.ts';
import type { Face } from '../schema/plan-schema.ts';

/** The blur is in pixels of the canvas. */
const GROUND = { blur: 40, brightness: 0.55 };
/** A picture within this many pixels of filling the frame is stretched over the sliver. */
const SLIVER = 8;

/** The picture for one state of the camera. */
export function layOut(camera: CameraState, source: Size, frame: Size): Picture {
  const { ground } = camera.keyframe;
  const { panes, needsGround } = arrange(camera, source, frame);
  const [first, ...rest] = panes as [Pane, ...Pane[]];
  const whole = { x: 0, y: 0, ...frame };
  const color = ground ?? '#000000';
  if (first.to.width >= frame.width - SLIVER && first.to.height >= frame.height - SLIVER) {
    return { color, panes: [{ ...first, to: whole }, ...rest] };
  }
  if (!needsGround || ground) return { color, panes };
  const blur = (GROUND.blur * frame.width) / canvasSize(frame).width;
  const to = inflate(whole, even(3 * blur));
  return { color, panes: [{ from: contain(to, first.from), to, ...GROUND, blur }, ...panes] };
}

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
    faces: facesAt(camera, source),
    seats: faces.map((face) => faceBox(face, source)),
  });
  return resize(arrangement, canvas, frame);
}

/** Edges are rounded, not sizes, so that panes which touch on the canvas still do. */
function resize({ panes, needsGround, captionY }: Arrangement, canvas: Size, frame: Size): Arrangement {
  const across = (x: number): number => even((x * frame.width) / canvas.width);
  const down = (y: number): number => even((y * frame.height) / canvas.height);
  const resized = panes.map(({ to: { x, y, width, height }, radius, ...pane }) => ({
    ...pane,
    to: {
      x: across(x),
      y: down(y),
      width: Math.max(2, across(x + width) - across(x)),
      height: Math.max(2, down(y + height) - down(y)),
    },
    ...(radius && { radius: across(radius) }),
  }));
  return { panes: resized, needsGround, captionY: captionY && down(captionY) };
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
