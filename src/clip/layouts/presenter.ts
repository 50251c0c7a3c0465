import { even, type Rect, type Size } from '../geometry/rect.ts';
import { facePane } from './face-pane.ts';
import { atHeight, type Arrangement, type Stage } from './geometry.ts';
import type { LayoutKind } from './layout-kind.ts';
import { patchesOver, screenPanes } from './screen-panes.ts';

/** From the top. A slide keeps under the apps' top bar and above the captions, which straddle the seam. */
const TALL = { slideTop: 140, slideBottom: 1040, captionY: 1020, seam: 1140 };
const SQUARE = { slideBottom: 600, captionY: 540, seam: 700 };
/** In a wide frame the speaker has this share of the width. */
const WIDE_SHARE = 0.27;
const COMPOSITION = { share: 0.4, level: 0.46 };

/** A slide or a window on a screen, large, and under it the speaker. In a wide frame they are side by side. */
export const presenter: LayoutKind = {
  facesNeeded: 1,
  arrange,
  hasGround: true,
  showsScreen: true,
  label: 'Presenter',
  hint: 'Drag the window on the screen, or the face.',
  sketch: [
    [0, 0, 18, 15],
    [0, 17, 18, 9],
  ],
};

function arrange(stage: Stage): Arrangement {
  const { screen, speaker, captionY } = split(stage);
  const { panes, patches = [] } = screenPanes(stage, screen);
  const face = facePane({ ...stage, area: stage.source }, 0, speaker, COMPOSITION);
  return {
    panes: [...panes, face],
    patches: [...patches, ...patchesOver(face, stage.slide?.clutter ?? [])],
    captionY,
  };
}

/** The size of the pane that a window on the screen fills. */
export const presenterScreenSize = (frame: Size, shape: Stage['shape']): Size =>
  split({ frame, shape }).screen;

function split(stage: Pick<Stage, 'frame' | 'shape' | 'slide'>): {
  screen: Rect;
  speaker: Rect;
  captionY?: number;
} {
  const whole = { x: 0, y: 0, ...stage.frame };
  if (stage.shape === '16:9') {
    const x = even(whole.width * (1 - WIDE_SHARE));
    return { screen: { ...whole, width: x }, speaker: { ...whole, x, width: whole.width - x } };
  }
  const levels = stage.shape === '9:16' ? TALL : { ...SQUARE, slideTop: 0 };
  const between = (top: number, bottom: number): Rect => ({
    ...whole,
    y: atHeight(stage, top),
    height: atHeight(stage, bottom) - atHeight(stage, top),
  });
  const seam = atHeight(stage, levels.seam);
  return {
    screen: stage.slide ? between(levels.slideTop, levels.slideBottom) : between(0, levels.seam),
    speaker: { ...whole, y: seam, height: whole.height - seam },
    captionY: atHeight(stage, levels.captionY),
  };
}
