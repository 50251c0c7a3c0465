import { even } from '../rect.ts';
import { facePane } from './face-pane.ts';
import { centreX, centreY, contain, evenWithin, isTall, type Arrangement, type Stage } from './geometry.ts';

const RADIUS = 36;
const MARGIN = 24;
const CLOSE = { share: 0.45, level: 0.47 };
/** From the top: the screen, the captions, the face. */
const TALL = { screen: { x: 0, y: 330, width: 1080, height: 680 }, captionY: 1020, insetY: 1310, inset: 460 };
/** Of the frame's width. */
const INSET = 0.24;

/** Slides or a screen, whole, with the face inset. Where the inset lies on the screen, it covers the original. */
export function pip(stage: Stage): Arrangement {
  const { frame, area } = stage;
  if (isTall(frame)) {
    const inset = {
      x: (frame.width - TALL.inset) / 2,
      y: TALL.insetY,
      width: TALL.inset,
      height: TALL.inset,
    };
    return {
      panes: [
        { from: area, to: contain(area, TALL.screen) },
        { ...facePane(stage, 0, inset, CLOSE), radius: RADIUS },
      ],
      needsGround: true,
      captionY: TALL.captionY,
    };
  }
  const screen = contain(area, { x: 0, y: 0, ...frame });
  // With room to spare, the screen makes way for the captions.
  screen.y = even(screen.y / 2);
  const side = even(frame.width * INSET);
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
    needsGround: true,
  };
}
