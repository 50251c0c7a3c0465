import type { Rect } from '../geometry/rect.ts';
import { facePane, inSeatOrder } from './face-pane.ts';
import { atHeight, divide, type Arrangement, type Stage } from './geometry.ts';
import type { LayoutKind } from './layout-kind.ts';

/** The depth of the strip of listeners. In a tall frame it starts under the captions. */
const STRIP = { '9:16': 520, '1:1': 280, '16:9': 480 };
const SPEAKER = { tall: { share: 0.32, level: 0.56 }, other: { level: 0.36 } };
const LISTENER = { share: 0.45, level: 0.45 };

/** The speaker large, and up to three others small: below in a tall frame, above in a square, else beside. */
export const sidecar: LayoutKind = {
  facesNeeded: 2,
  arrange,
  label: 'Sidecar',
  sketch: [
    [0, 0, 18, 17],
    [0, 19, 8, 7],
    [10, 19, 8, 7],
  ],
};

function arrange(stage: Stage): Arrangement {
  const { main, strip } = split(stage);
  const others = inSeatOrder(stage, 4).filter((face) => face !== 0);
  const cells = divide(strip, stage.shape === '16:9' ? 'y' : 'x', others.length);
  return {
    panes: [
      facePane(stage, 0, main, SPEAKER[stage.shape === '9:16' ? 'tall' : 'other']),
      ...others.map((face, at) => facePane(stage, face, cells[at]!, LISTENER)),
    ],
  };
}

function split(stage: Stage): { main: Rect; strip: Rect } {
  const whole = { x: 0, y: 0, ...stage.frame };
  const depth = atHeight(stage, STRIP[stage.shape]);
  if (stage.shape === '16:9') {
    const width = whole.width - depth;
    return { main: { ...whole, width }, strip: { ...whole, x: width, width: depth } };
  }
  const height = whole.height - depth;
  return stage.shape === '9:16'
    ? { main: { ...whole, height }, strip: { ...whole, y: height, height: depth } }
    : { main: { ...whole, y: depth, height }, strip: { ...whole, height: depth } };
}
