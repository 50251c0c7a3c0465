import { overlapShare, type Rect } from '../../clip/geometry/rect.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';

/** A box that stayed in one place, and in how many looks it was found. */
export type Stay<Box> = FrameRange & { box: Box; looks: number };

/** Text is found with slightly different bounds as the picture behind it moves. */
const SAME = 0.85;

export const isSameBox = (a: Rect, b: Rect): boolean =>
  overlapShare(a, b) > SAME && overlapShare(b, a) > SAME;

/** Follows boxes from look to look. One may be missed in a single look. */
export function followBoxes<Look extends FrameRange, Box extends Rect>(
  looks: Look[],
  boxesOf: (look: Look) => Box[],
  isSame: (a: Box, b: Box) => boolean = isSameBox,
): Stay<Box>[] {
  const stays: Stay<Box>[] = [];
  let open: Stay<Box>[] = [];
  for (const look of looks) {
    for (const box of boxesOf(look)) {
      const stay = open.find((each) => each.to < look.to && isSame(each.box, box));
      if (stay) Object.assign(stay, { to: look.to, looks: stay.looks + 1 });
      else open.push(stays[stays.push({ box, from: look.from, to: look.to, looks: 1 }) - 1]!);
    }
    open = open.filter(({ to }) => to >= look.from);
  }
  return stays;
}
