import type { CameraState } from './camera.ts';
import { facesAt } from '../layouts/lay-out.ts';
import { centreX, centreY, evenWithin } from '../layouts/geometry.ts';
import type { Pane } from './picture.ts';
import { clamp, intersection, type Point, type Rect, type Size } from './rect.ts';

export type Punch = {
  amount: number;
  /** While the zoom eases, windows are not rounded to whole pixels. */
  easing: boolean;
  /** Whether a pane with nobody in it, such as a slide, is zoomed too. */
  everyPane: boolean;
};

const holds = (rect: Rect, { x, y }: Point): boolean =>
  x >= rect.x && x <= rect.x + rect.width && y >= rect.y && y <= rect.y + rect.height;

/** Zooms each pane about its subject, who stays in the same place on screen. */
export function punchIn(panes: Pane[], punch: Punch, camera: CameraState, source: Size): Pane[] {
  if (punch.amount === 1) return panes;
  const { keyframe, next = keyframe, progress } = camera;
  const aimed = (axis: 'x' | 'y'): number =>
    (keyframe[axis] ?? 0.5) * (1 - progress) + (next[axis] ?? 0.5) * progress;
  const faces = facesAt(camera, source).map((face) => ({ x: centreX(face), y: centreY(face) }));
  const aim =
    (keyframe.layout ?? 'solo') === 'solo'
      ? { x: aimed('x') * source.width, y: aimed('y') * source.height }
      : null;

  return panes.map((pane, index) => {
    const { from } = pane;
    const subject = faces.find((face) => holds(from, face)) ?? aim;
    // A patch would not follow a zoom of the pane under it.
    const isPatched = panes.slice(index + 1).some(({ isPaper, to }) => isPaper && intersection(to, pane.to));
    if (pane.blur || pane.isPaper || isPatched || !(subject || punch.everyPane)) return pane;
    const { x, y } = subject ?? { x: centreX(from), y: centreY(from) };
    const cut = 1 - 1 / punch.amount;
    const window = {
      x: from.x + clamp(x - from.x, 0, from.width) * cut,
      y: from.y + clamp(y - from.y, 0, from.height) * cut,
      width: from.width / punch.amount,
      height: from.height / punch.amount,
    };
    const whole = { x: 0, y: 0, width: source.width, height: source.height };
    return { ...pane, from: punch.easing || camera.next ? window : evenWithin(window, whole) };
  });
}
