import { contain } from '../layouts/geometry.ts';
import { canvasSize } from './aspect.ts';
import type { Pane } from './picture.ts';
import { even, inflate, type Rect, type Size } from './rect.ts';

/** The blur is in pixels of the canvas. */
const GROUND = { blur: 40, brightness: 0.55 };

/** A part of the source, blurred and darkened, to fill what the other panes leave bare. */
export function blurredGround(from: Rect, frame: Size): Pane {
  const blur = (GROUND.blur * frame.width) / canvasSize(frame).width;
  const to = inflate({ x: 0, y: 0, ...frame }, even(3 * blur));
  return { from: contain(to, from), to, ...GROUND, blur };
}
