import { clamp, even } from '../geometry/rect.ts';
import { atHeight, contain, type Arrangement, type Stage } from './geometry.ts';
import type { LayoutKind } from './layout-kind.ts';

/** In a tall frame, just above the captions. */
const CHIN_Y = 1070;
/** A picture no taller than this sits wholly above the captions, and still under the apps' top bar. */
const MAX_HEIGHT_ABOVE_CAPTIONS = 820;

/** All of the area, as large as it fits. In a tall frame it rises until it, or the face in it, clears the captions. */
export const fit: LayoutKind = {
  facesNeeded: 0,
  arrange,
  hasGround: true,
  label: 'Fit',
  hint: 'The whole picture is shown.',
  sketch: [[0, 8, 18, 10]],
};

function arrange(stage: Stage): Arrangement {
  const { frame, area } = stage;
  const [subject] = stage.seats;
  const to = contain(area, { x: 0, y: 0, ...frame });
  const chin = subject ? ((subject.y + subject.height - area.y) * to.height) / area.height : 0;
  const clear = to.height <= atHeight(stage, MAX_HEIGHT_ABOVE_CAPTIONS) ? to.height : chin;
  if (stage.shape === '9:16') to.y = clamp(even(atHeight(stage, CHIN_Y) - clear), 0, to.y);
  return { panes: [{ from: area, to }] };
}
