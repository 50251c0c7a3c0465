import type { Rect } from '../../src/clip/geometry/rect.ts';
import type { Face, PictureArea } from '../../src/clip/schema/plan-schema.ts';
import type { TimeRange } from '../../src/text/word.ts';

/** What the 9:16 picture must do at one moment. Rectangles are in fractions of the recording's frame. */
export type Expectation = {
  /** Wholly in view. With a `fontSize`, as a fraction of the frame's height, it must read too. */
  shown?: (Rect & { fontSize?: number })[];
  /** Wholly in or wholly out. */
  uncut?: Rect[];
  /** Not in view at all. */
  hidden?: Rect[];
  /** No pane may straddle the border of one. */
  tiles?: Rect[];
  /** In view exactly once. */
  face?: Face;
};

/** A recording in which more than faces matters. */
export type PictureCase = {
  name: string;
  file: string;
  range: TimeRange;
  at: (seconds: number) => Expectation;
  /** The kinds of area that the plan must list. */
  areas?: PictureArea['kind'][];
  isAudiogram?: boolean;
};

export const box = (left: number, top: number, right: number, bottom: number): Rect => ({
  x: left,
  y: top,
  width: right - left,
  height: bottom - top,
});
