import { toFractions, type Point, type Rect } from '../../clip/geometry/rect.ts';
import { maxBy, round, sum } from '../../numbers/statistics.ts';
import { findPatches } from './find-patches.ts';
import { measureBlocks, type Luma } from './luma.ts';

/** The commonest plain colour of a picture, such as a slide's paper, and what stands out from it. */
export type Ground = {
  brightness: number;
  /** How much of the picture is bare ground. */
  share: number;
  /** How much of it has no outlines, whatever its colour. */
  plain: number;
  /** The middle of its largest bare stretch, in fractions. */
  bareAt: Point;
  /** Pictures, diagrams, bars and words, in fractions. */
  figures: Rect[];
};

const CELL = 6;
/** In brightness: how far a bare cell may vary in itself, and from the ground. */
const PLAIN = 10;
const OUTLINE = 14;
const MAX_FIGURES = 60;

/** `people` are in fractions. Nothing within them counts as a figure. */
export function findFigures(picture: Luma, people: Rect[]): Ground {
  const { low, high, ...grid } = measureBlocks(picture, CELL);
  const counts = new Uint32Array(256);
  low.forEach((value, cell) => {
    if (high[cell]! - value <= PLAIN) counts[(value + high[cell]!) >> 1]!++;
  });
  const brightness = maxBy(
    counts.keys(),
    (at) => (counts[at - 1] ?? 0) + 2 * counts[at]! + (counts[at + 1] ?? 0),
  )!;
  const marked = low.map((value, cell) =>
    Number(brightness - value > PLAIN || high[cell]! - brightness > PLAIN),
  );
  const share = round(1 - sum(marked) / marked.length, 3);
  const bareAt = barest(marked, grid.width, grid.height);

  // Figures are found by their outlines, so that a ground which is a gradient does not count as one.
  const outlined = low.map((value, cell) => {
    const left = cell % grid.width > 0 ? cell - 1 : cell;
    const above = cell >= grid.width ? cell - grid.width : cell;
    return Number(
      Math.max(high[cell]!, high[left]!, high[above]!) - Math.min(value, low[left]!, low[above]!) > OUTLINE,
    );
  });
  const plain = round(1 - sum(outlined) / outlined.length, 3);
  for (const { x, y, width, height } of people) {
    const [left, right] = [x, x + width].map((edge) =>
      Math.round(Math.min(1, Math.max(0, edge)) * grid.width),
    );
    for (let row = Math.max(0, Math.floor(y * grid.height)); row < (y + height) * grid.height; row++)
      outlined.fill(0, row * grid.width + left!, row * grid.width + right!);
  }
  const figures = findPatches(outlined, grid)
    .filter(({ total }) => total > 3)
    .sort((a, b) => b.total - a.total)
    .slice(0, MAX_FIGURES)
    // An outline spills into the cells after it.
    .map(({ x, y, width, height }) => ({
      x,
      y,
      width: Math.max(1, width - 1),
      height: Math.max(1, height - 1),
    }))
    .map((patch) => toFractions(patch, { width: picture.width / CELL, height: picture.height / CELL }));
  return { brightness, share, plain, bareAt, figures };
}

/** The middle of the largest square of unmarked cells. */
function barest(marked: Uint8Array, width: number, height: number): Point {
  const sides = new Uint16Array(marked.length);
  let best = 0;
  for (let at = width + 1; at < marked.length; at++) {
    if (marked[at] || at % width === 0) continue;
    sides[at] = 1 + Math.min(sides[at - 1]!, sides[at - width]!, sides[at - width - 1]!);
    if (sides[at]! > sides[best]!) best = at;
  }
  const middle = (last: number, length: number): number => round((last + 1 - sides[best]! / 2) / length, 3);
  return { x: middle(best % width, width), y: middle(Math.floor(best / width), height) };
}
