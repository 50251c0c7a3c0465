import { lastAtOrBefore } from '../time/last-at-or-before.ts';
import { clamp, even, type Rect, type Size } from './rect.ts';
import type { Keyframe } from '../schema/plan-schema.ts';
import { nearestFrame } from '../time/timeline.ts';

/** Where the subject is, as fractions of the source's frame. */
export type Aim = { x?: number; y?: number; zoom?: number };

/** The keyframe in force and, while the camera travels, the one it is heading for and how far it has come. */
export type CameraState = { keyframe: Keyframe; next?: Keyframe; progress: number };

const CENTRED: Keyframe = { atMs: 0 };

const mix = (a: number, b: number, progress: number): number => a + (b - a) * progress;
const ease = (progress: number): number => progress * progress * (3 - 2 * progress);

/** `keyframes` are sorted by time. Each takes effect on the source frame nearest to it. */
export function cameraAt(keyframes: Keyframe[], sourceFrame: number, fps: number): CameraState {
  const frameOf = (keyframe: Keyframe): number => nearestFrame(keyframe.atMs, fps);
  const index = lastAtOrBefore(keyframes, sourceFrame, frameOf);
  if (index < 0) return { keyframe: keyframes[0] ?? CENTRED, progress: 0 };
  const keyframe = keyframes[index]!;
  const next = keyframes[index + 1];
  if (!next || (next.transition ?? 'cut') === 'cut') return { keyframe, progress: 0 };
  const elapsed = (sourceFrame - frameOf(keyframe)) / (frameOf(next) - frameOf(keyframe));
  return { keyframe, next, progress: next.transition === 'ease' ? ease(elapsed) : elapsed };
}

function exactWindow({ x = 0.5, y = 0.5, zoom = 1 }: Aim, source: Size, shape: Size): Rect {
  const scale = Math.min(source.width / shape.width, source.height / shape.height) / zoom;
  const width = shape.width * scale;
  const height = shape.height * scale;
  return keepInside(
    { x: x * source.width - width / 2, y: y * source.height - height / 2, width, height },
    source,
  );
}

function keepInside(rect: Rect, source: Size): Rect {
  const width = clamp(rect.width, 2, source.width);
  const height = clamp(rect.height, 2, source.height);
  return {
    x: clamp(rect.x, 0, source.width - width),
    y: clamp(rect.y, 0, source.height - height),
    width,
    height,
  };
}

/** The part of the source that a camera at rest shows. It lies on even pixels, so ffmpeg can crop it as it is. */
export function restingWindow(aim: Aim, source: Size, shape: Size): Rect {
  const { x, y, width, height } = exactWindow(aim, source, shape);
  return keepInside({ x: even(x), y: even(y), width: even(width), height: even(height) }, source);
}

/** The window part of the way from one aim to another, in fractions of a pixel. */
export function movingWindow(from: Aim, to: Aim, progress: number, source: Size, shape: Size): Rect {
  const aim = {
    x: mix(from.x ?? 0.5, to.x ?? 0.5, progress),
    y: mix(from.y ?? 0.5, to.y ?? 0.5, progress),
    zoom: mix(from.zoom ?? 1, to.zoom ?? 1, progress),
  };
  const exact = exactWindow(aim, source, shape);
  // The rounding of the resting windows is carried along the move, or its ends would jump by a pixel.
  const ends = [from, to].map(
    (end) => [restingWindow(end, source, shape), exactWindow(end, source, shape)] as const,
  );
  const carried = (side: keyof Rect): number => {
    const [start, finish] = ends.map(([resting, unrounded]) => resting[side] - unrounded[side]);
    return Math.round((exact[side] + mix(start!, finish!, progress)) * 1000) / 1000;
  };
  return keepInside(
    { x: carried('x'), y: carried('y'), width: carried('width'), height: carried('height') },
    source,
  );
}
