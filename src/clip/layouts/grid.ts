import { facePane, fillable, inSeatOrder } from './face-pane.ts';
import { even } from '../geometry/rect.ts';
import { atHeight, divide, type Arrangement, type Stage } from './geometry.ts';
import { ROW_LEVELS, seamCaptionY } from './stacked.ts';
import type { LayoutKind } from './layout-kind.ts';

/** In a square or wide frame, the faces keep to the edges so that captions fit between the rows. */
const SHORT = { levels: [0.4, 0.6], captionY: 400 };

/** Three or four people in two rows. Three in a wide frame get a column each. */
export const grid: LayoutKind = {
  facesNeeded: 3,
  arrange,
  label: 'Grid',
  sketch: [
    [0, 0, 8, 12],
    [10, 0, 8, 12],
    [0, 14, 8, 12],
    [10, 14, 8, 12],
  ],
};

function arrange(stage: Stage): Arrangement {
  const order = inSeatOrder(stage, 4);
  const whole = { x: 0, y: 0, ...stage.frame };
  if (order.length === 3 && stage.shape === '16:9') {
    const cells = divide(whole, 'x', 3);
    return { panes: order.map((face, at) => facePane(stage, face, cells[at]!, { share: 0.3, level: 0.45 })) };
  }
  const { levels, captionY } =
    stage.shape === '9:16'
      ? { levels: ROW_LEVELS, captionY: seamCaptionY(whole) }
      : { ...SHORT, captionY: atHeight(stage, SHORT.captionY) };
  const cells = divide(whole, 'y', 2).flatMap((row, at) =>
    divide(row, 'x', at === 0 ? order.length - 2 : 2).map((cell) => ({ cell, level: levels[at] })),
  );
  // Where a shallow tile cannot fill its cell, all the panes are as shallow, so that the rows stay even.
  const spare = Math.max(
    ...order.map((face, at) => cells[at]!.cell.height - fillable(stage, face, cells[at]!.cell).height),
  );
  const panes = order.map((face, at) => {
    const { cell, level } = cells[at]!;
    return facePane(
      stage,
      face,
      { ...cell, y: cell.y + even(spare / 2), height: cell.height - spare },
      { level },
    );
  });
  return { panes, captionY };
}
