import { even, type Size } from '../geometry/rect.ts';
import { facePane, inSeatOrder } from './face-pane.ts';
import { divide, type Arrangement, type Stage } from './geometry.ts';
import type { LayoutKind } from './layout-kind.ts';

/** Captions straddle the seam, a little low, which leaves the hook room under the upper face. */
const CAPTIONS_ABOVE_SEAM = 110;
export const seamCaptionY = ({ height }: Size): number => even(height / 2) - CAPTIONS_ABOVE_SEAM;
/** The faces sit away from the seam. */
export const ROW_LEVELS = [0.38, 0.48];

/** Two people: one above the other, or side by side in a frame too short for that. */
export const stacked: LayoutKind = {
  facesNeeded: 2,
  arrange,
  label: 'Stacked',
  sketch: [
    [0, 0, 18, 12],
    [0, 14, 18, 12],
  ],
};

function arrange(stage: Stage): Arrangement {
  const tall = stage.shape === '9:16';
  const cells = divide({ x: 0, y: 0, ...stage.frame }, tall ? 'y' : 'x', 2);
  const panes = inSeatOrder(stage, 2).map((face, at) =>
    facePane(stage, face, cells[at]!, tall ? { level: ROW_LEVELS[at] } : { share: 0.3, level: 0.45 }),
  );
  return { panes, captionY: tall ? seamCaptionY(stage.frame) : undefined };
}
