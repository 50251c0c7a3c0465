import type { Rect } from '../../clip/geometry/rect.ts';
import { maxBy, median, round } from '../../numbers/statistics.ts';
import type { PictureMeasures } from '../detection/measure-picture.ts';
import type { Rule, Rules } from './steady-edges.ts';

/** The thinnest black bar worth zooming past, as a fraction of the frame. */
const MIN_BAR = 0.012;
/** Opposite bars must be about equally deep. A dark area on one side only is a wall. */
const MAX_BAR_DIFFERENCE = 0.03;
/** A blurred or coloured border is placed by a program, so its two sides match closely. */
const SOFT = { least: 0.04, most: 0.42, difference: 0.008, cover: 0.6, inset: 0.004 };

type Extent = [start: number, length: number];

/** The picture within its black, plain or blurred borders, in fractions. */
export function findBorders(pictures: PictureMeasures[], rules: Rules): Rect {
  const pairOf = (measure: 'bars' | 'calm', side: number): number[] =>
    [side, side + 1].map((at) => median(pictures.map((picture) => picture[measure][at]!)));
  const extent = (side: number, edges: Rule[]): Extent =>
    withinBlack(pairOf('bars', side)) ?? withinSoft(pairOf('calm', side), edges) ?? [0, 1];
  const [[x, width], [y, height]] = [extent(0, rules.vertical), extent(2, rules.horizontal)];
  return { x, y, width, height };
}

function withinBlack([near, far]: number[]): Extent | undefined {
  const areBars = Math.min(near!, far!) > MIN_BAR && Math.abs(near! - far!) < MAX_BAR_DIFFERENCE;
  return areBars ? [round(near!, 3), round(Math.max(0.02, 1 - near! - far!), 3)] : undefined;
}

/** Two straight edges, as far from either side, with no detail outside them. */
function withinSoft([near, far]: number[], rules: Rule[]): Extent | undefined {
  const long = rules.filter(({ cover }) => cover(0, 1) > SOFT.cover);
  const pairs = long.flatMap((first) =>
    long
      .filter((last) => Math.abs(first.at + last.at - 1) < SOFT.difference)
      .filter(() => first.at > SOFT.least && first.at < Math.min(SOFT.most, near! + 0.02, far! + 0.02))
      .map((last): Extent => [
        round(first.at + SOFT.inset, 3),
        round(last.at - first.at - 2 * SOFT.inset, 3),
      ]),
  );
  return maxBy(pairs, ([start]) => start);
}
