import { facePane, inSeatOrder } from './face-pane.ts';
import { divide, type Arrangement, type Stage } from './geometry.ts';

/** The depth of the strip of listeners. In a tall frame it starts under the captions. */
const STRIP = { tall: 520, square: 280, wide: 480 };

/** The speaker large, and up to three others small: below in a tall frame, above in a square, else beside. */
export function sidecar(stage: Stage): Arrangement {
  const { width, height } = stage.frame;
  const whole = { x: 0, y: 0, width, height };
  const [main, strip] =
    height > width
      ? [
          { ...whole, height: height - STRIP.tall },
          { ...whole, y: height - STRIP.tall, height: STRIP.tall },
        ]
      : height === width
        ? [
            { ...whole, y: STRIP.square, height: height - STRIP.square },
            { ...whole, height: STRIP.square },
          ]
        : [
            { ...whole, width: width - STRIP.wide },
            { ...whole, x: width - STRIP.wide, width: STRIP.wide },
          ];
  const others = inSeatOrder(stage, 4).filter((face) => face !== 0);
  const cells = divide(strip, width > height ? 'y' : 'x', others.length);
  return {
    panes: [
      facePane(stage, 0, main, height > width ? { share: 0.32, level: 0.56 } : { level: 0.36 }),
      ...others.map((face, at) => facePane(stage, face, cells[at]!, { share: 0.45, level: 0.45 })),
    ],
  };
}
