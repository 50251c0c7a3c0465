import { even } from '../geometry/rect.ts';
import { atHeight, type Arrangement, type Stage } from './geometry.ts';
import type { LayoutKind } from './layout-kind.ts';
import { screenPanes } from './screen-panes.ts';

/** In a tall frame a slide lies between the apps' top bar and the captions. */
const TALL_SLIDE = { top: 190, bottom: 1090 };
/** A short slide sits low in that room, near the captions and the middle of the frame. */
const SINK = 0.85;
/** Elsewhere it leaves this share of the height to the captions. */
const CAPTION_SHARE = 0.26;
/** The share of the spare height that goes above a window. The apps cover more of the bottom than of the top. */
const RISE = 0.35;

/** A slide's content, or a window on a screen that moves from one keyframe's `area` to the next. */
export const screen: LayoutKind = {
  facesNeeded: 0,
  arrange,
  hasGround: true,
  showsScreen: true,
  label: 'Screen',
  hint: 'Drag the window to set a keyframe at the playhead.',
  sketch: [[0, 3, 18, 18]],
};

function arrange(stage: Stage): Arrangement {
  const whole = { x: 0, y: 0, ...stage.frame };
  if (stage.slide) {
    const [top, bottom] =
      stage.shape === '9:16'
        ? [atHeight(stage, TALL_SLIDE.top), atHeight(stage, TALL_SLIDE.bottom)]
        : [0, even(whole.height * (1 - CAPTION_SHARE))];
    return screenPanes(
      stage,
      { ...whole, y: top, height: bottom - top },
      stage.shape === '9:16' ? SINK : 0.5,
    );
  }
  const { panes } = screenPanes(stage, whole);
  return { panes: panes.map(({ from, to }) => ({ from, to: { ...to, y: even(2 * RISE * to.y) } })) };
}
