import { clamp, even } from '../rect.ts';
import { contain, isTall, type Arrangement, type Stage } from './geometry.ts';

/** In a tall frame, just above the captions. */
const CHIN_Y = 1070;
/** A picture no taller than this sits wholly above the captions, and still under the apps' top bar. */
const MAX_HEIGHT_ABOVE_CAPTIONS = 820;

/** All of the area, as large as it fits. In a tall frame it rises until it, or the face in it, clears the captions. */
export function fit({ frame, area, seats: [subject] }: Stage): Arrangement {
  const to = contain(area, { x: 0, y: 0, ...frame });
  const chin = subject ? ((subject.y + subject.height - area.y) * to.height) / area.height : 0;
  const clear = to.height <= MAX_HEIGHT_ABOVE_CAPTIONS ? to.height : chin;
  if (isTall(frame)) to.y = clamp(even(CHIN_Y - clear), 0, to.y);
  return { panes: [{ from: area, to }], needsGround: true };
}
