import {
  areaOf,
  inflate,
  overlapShare,
  rightOf,
  sidesOf,
  toFractions,
  type Rect,
  type Size,
} from '../../clip/geometry/rect.ts';
import { faceBox } from '../../clip/layouts/geometry.ts';
import { maxBy, quantile, round } from '../../numbers/statistics.ts';
import type { FaceTrack, Shot } from '../shot.ts';
import { drawnSides, findBoxes, withinBorder, type Box } from './find-boxes.ts';
import type { Rules } from './steady-edges.ts';

/** In face heights. Anything smaller is a picture on the wall behind the head. */
const MIN_TILE = { width: 1.5, height: 1.5 };
/** A narrower box is more often a window in the set, and counts as four times its size. */
const USUAL_WIDTH = 2;
/** No camera's picture is wider than this, against its height. */
const MAX_SHAPE = 2;
/** In fractions of the frame: from inside one tile to inside the next. */
const GUTTER = 0.016;

/** For each of a shot's faces, its box in a call or a split screen, or that of a webcam over slides. */
export function findTiles(shot: Shot, rules: Rules, source: Size): (Rect | undefined)[] {
  const faces = shot.tracks.map((track) => usualPlace(track, source));
  const drawn = shot.tracks.map(({ seat }, index) => {
    const isRoomy = ({ width, height }: Box): boolean =>
      width * source.width > MIN_TILE.width * seat.size * source.height &&
      height > MIN_TILE.height * seat.size;
    const boxes = findBoxes(rules, faces[index]!, shot.area).filter(
      (box) => isRoomy(box) && faces.every((face) => !isSliced(face, box)) && isBelievable(box, faces, shot),
    );
    const company = (box: Box): number => faces.filter((face) => overlapShare(face, box) > 0.5).length;
    const isNarrow = ({ width }: Box): boolean =>
      width * source.width < USUAL_WIDTH * seat.size * source.height;
    const smallest = maxBy(boxes, (box) => -company(box) - (areaOf(box) * (isNarrow(box) ? 4 : 1)) / 4);
    if (!smallest) return undefined;
    const peers = boxes.filter(
      (box) =>
        company(box) === company(smallest) &&
        box.width * source.width < MAX_SHAPE * box.height * source.height,
    );
    return withinBorder(widened(smallest, peers));
  });
  // A border that was too faint to find from one side may have been found from the other.
  return drawn.map((own, index) =>
    drawn.reduce((tile, other) => {
      const bounds = tile ?? shot.area;
      if (
        !other ||
        (!own && shot.isScreen) ||
        overlapShare(faces[index]!, other) > 0 ||
        overlapShare(other, bounds) < 0.2
      )
        return tile;
      const sides = sidesOf(bounds, inflate(other, GUTTER)).filter(
        (side) => overlapShare(faces[index]!, side) > 0.99,
      );
      return maxBy(sides, areaOf) ?? tile;
    }, own),
  );
}

/** A door behind someone makes a narrow box within their tile, whose own top and bottom then run on past it. */
function widened(box: Box, others: Box[]): Box {
  const reaches = (from: number, to: number): boolean =>
    to === from || (to - from > 2 * GUTTER && box.runsOver(from, to));
  const wider = others.filter(
    (other) =>
      other.y === box.y &&
      other.height === box.height &&
      other.width > box.width &&
      reaches(other.x, box.x) &&
      reaches(round(rightOf(box), 4), round(rightOf(other), 4)),
  );
  // Of a gutter's two sides, the nearer is the border.
  const widest = Math.max(...wider.map(({ width }) => width));
  return (
    maxBy(
      wider.filter(({ width }) => width > widest - 2 * GUTTER),
      ({ width }) => -width,
    ) ?? box
  );
}

/** The middle of a face wherever it is for most of the shot. */
function usualPlace({ places, seat }: FaceTrack, source: Size): Rect {
  const xs = places.map(({ x }) => x);
  const box = toFractions(faceBox(seat, source), source);
  const [left, right] = [quantile(xs, 0.1), quantile(xs, 0.9)];
  return inflate({ ...box, x: left - box.width / 2, width: box.width + right - left }, 0, -0.05 * box.height);
}

const isSliced = (face: Rect, box: Rect): boolean => Math.abs(overlapShare(face, box) - 0.5) < 0.4;

/** A door behind someone has straight sides too, but no edge across their body, and nobody else is outside it. */
function isBelievable(box: Box, faces: Rect[], { isScreen, area }: Shot): boolean {
  const sides = drawnSides(box);
  if (sides === 4 || (sides === 3 && box.drawn.bottom)) return true;
  if (isScreen && sides >= 2 && areaOf(box) < 0.4) return true;
  const hasNeighbour = faces.some((face) => overlapShare(face, box) === 0);
  // A curtain's fold may run from top to bottom, but a lone seam divides the frame evenly.
  const isEven = [box.width / area.width, box.height / area.height].every((side) =>
    [1, 2, 3, 4].some((parts) => Math.abs(side * parts - 1) < 0.05),
  );
  return hasNeighbour && (sides > 1 || (sides === 1 && isEven));
}
