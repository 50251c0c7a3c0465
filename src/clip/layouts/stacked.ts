import { facePane, inSeatOrder } from './face-pane.ts';
import { divide, isTall, type Arrangement, type Stage } from './geometry.ts';

/** Captions straddle the seam, a little low, which leaves the hook room under the upper face. */
export const SEAM_CAPTION_Y = 850;
/** The faces sit away from the seam. */
export const ROW_LEVELS = [0.38, 0.48];

/** Two people: one above the other, or side by side in a frame that is not tall. */
export function stacked(stage: Stage): Arrangement {
  const tall = isTall(stage.frame);
  const cells = divide({ x: 0, y: 0, ...stage.frame }, tall ? 'y' : 'x', 2);
  const panes = inSeatOrder(stage, 2).map((face, at) =>
    facePane(stage, face, cells[at]!, tall ? { level: ROW_LEVELS[at] } : { share: 0.3, level: 0.45 }),
  );
  return { panes, captionY: tall ? SEAM_CAPTION_Y : undefined };
}
