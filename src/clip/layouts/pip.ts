import { even } from '../geometry/rect.ts';
import { facePane } from './face-pane.ts';
import { atHeight, centreX, centreY, contain, evenWithin, type Arrangement, type Stage } from './geometry.ts';
import type { LayoutKind } from './layout-kind.ts';
import { patchesOver, screenPanes } from './screen-panes.ts';

const RADIUS = 36;
const MARGIN = 24;
const CLOSE = { share: 0.45, level: 0.47 };
/** From the top: the screen, the captions, the face. */
const TALL = { slideY: 140, screenY: 330, screen: 680, captions: 280, inset: 460, gap: 10 };
/** The inset's side is the smaller of these shares of the frame's width and height. */
const INSET = { width: 0.24, height: 0.45 };

/** A screen, or in a tall frame a slide's content, with the face inset. Where the inset lies on the screen, it covers the original. */
export const pip: LayoutKind = {
  facesNeeded: 1,
  arrange: (stage) => (stage.shape === '9:16' ? underScreen(stage) : onScreen(stage)),
  hasGround: true,
  label: 'Inset',
  sketch: [
    [0, 3, 18, 11],
    [5, 16, 8, 8],
  ],
};

function underScreen(stage: Stage): Arrangement {
  const { frame } = stage;
  const screen = {
    x: 0,
    y: atHeight(stage, TALL.screenY),
    width: frame.width,
    height: atHeight(stage, TALL.screen),
  };
  const top = atHeight(stage, TALL.slideY);
  const tall = { ...screen, y: top, height: screen.y + screen.height - top };
  const captionY = screen.y + screen.height + TALL.gap;
  const side = Math.min(TALL.inset, atHeight(stage, TALL.inset));
  const inset = {
    x: even((frame.width - side) / 2),
    y: captionY + TALL.captions + TALL.gap,
    width: side,
    height: side,
  };
  const { panes, patches = [] } = screenPanes({ ...stage, window: stage.area }, stage.slide ? tall : screen);
  const face = { ...facePane(stage, 0, inset, CLOSE), radius: RADIUS };
  return {
    panes: [...panes, face],
    patches: [...patches, ...patchesOver(face, stage.slide?.clutter ?? [])],
    captionY,
  };
}

function onScreen(stage: Stage): Arrangement {
  const { frame, area } = stage;
  const screen = contain(area, { x: 0, y: 0, ...frame });
  // With room to spare, the screen makes way for the captions.
  screen.y = even(screen.y / 2);
  const side = even(Math.min(frame.width * INSET.width, frame.height * INSET.height));
  const seat = stage.seats[0]!;
  const inset = {
    x: centreX(seat) < centreX(area) ? screen.x + MARGIN : screen.x + screen.width - side - MARGIN,
    y: centreY(seat) < centreY(area) ? screen.y + MARGIN : screen.y + screen.height - side - MARGIN,
    width: side,
    height: side,
  };
  const to = evenWithin(inset, { x: 0, y: 0, ...frame });
  return {
    panes: [
      { from: area, to: screen },
      { ...facePane(stage, 0, to, CLOSE), radius: RADIUS },
    ],
  };
}
