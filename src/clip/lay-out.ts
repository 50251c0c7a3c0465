import { movingWindow, restingWindow, type CameraState } from './camera.ts';
import type { Picture } from './picture.ts';
import type { Size } from './rect.ts';

/** The picture for one state of the camera. */
export function layOut({ keyframe, next, progress }: CameraState, source: Size, frame: Size): Picture {
  const from = next
    ? movingWindow(keyframe, next, progress, source, frame)
    : restingWindow(keyframe, source, frame);
  return { color: '#000000', panes: [{ from, to: { x: 0, y: 0, ...frame } }] };
}
