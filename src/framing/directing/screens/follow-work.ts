import {
  bottomOf,
  clamp,
  inflate,
  overlapShare,
  rightOf,
  type Rect,
  type Size,
} from '../../../clip/geometry/rect.ts';
import { centreX, centreY } from '../../../clip/layouts/geometry.ts';
import type { FrameRange } from '../../../clip/time/timeline.ts';
import { quantile, sum } from '../../../numbers/statistics.ts';
import type { TextLine } from '../../picture/find-text-lines.ts';
import type { Page } from '../../scenery/scenery.ts';
import type { Work } from './find-work.ts';
import { READABLE } from './set-slide.ts';
import { bodySize } from './slide-content.ts';

/** A stretch of a screen to be followed. Rectangles are in fractions. */
export type Desk = FrameRange & { fps: number; area: Rect; pages: Page[]; work: Work[]; avoid: Rect[] };

/** Where the camera rests from a frame on. */
export type Hold = { frame: number; window: Rect };

/** Font sizes are measured to about a pixel, so the window aims a little over the least. Larger text is no easier. */
const TEXT_SIZE = { least: READABLE * 1.06, most: 40 };
/** For a screen whose text was not found: a desktop's usual size, as a fraction of the frame's height. */
const USUAL_SIZE = 1 / 64;
const MAX_ENLARGEMENT = 3.2;
const BIN_SECONDS = 0.5;
/** The windows that are tried are this share of their size apart. */
const PITCH = { x: 0.04, y: 0.12 };
/** Costs for each piece of work that is missed, and for each bin of a poor composition. A move costs two seconds' typing. */
const COST = { spot: 1, context: 0.5, offCentre: 0.12, sliced: 0.35, empty: 0.06, avoided: 2, move: 5 };

/** The size of a window in which the text reads, and which holds the lines that are worked on if it can. */
export function workWindow({ area, pages, work }: Desk, slot: Size, source: Size): Size {
  const touched = work.flatMap(({ lines, weight }) => (weight > 0.3 ? lines : []));
  const lines = touched.length >= 5 ? touched : pages.flatMap((page) => page.lines);
  const size = (bodySize(lines) ?? USUAL_SIZE) * source.height;
  const wanted =
    1.15 *
      quantile(
        lines.map(({ width }) => width),
        0.9,
      ) *
      source.width +
    4 * size;
  const readable = Math.max((slot.width * size) / TEXT_SIZE.least, slot.width / MAX_ENLARGEMENT);
  const width = Math.min(
    area.width * source.width,
    readable,
    Math.max(wanted, (slot.width * size) / TEXT_SIZE.most),
  );
  return {
    width: width / source.width,
    height: Math.min(area.height, (width * slot.height) / slot.width / source.height),
  };
}

/** Where a window should rest so that it sees the most work with the fewest moves: the Viterbi path over a grid. */
export function followWork(desk: Desk, size: Size): Hold[] {
  const { from, to, fps, area, pages } = desk;
  const starts = (axis: 'x' | 'y', side: keyof Size): number[] => {
    const count = clamp(
      Math.ceil((area[side] - size[side]) / (PITCH[axis] * size[side])),
      0,
      axis === 'x' ? 48 : 12,
    );
    return Array.from(
      { length: count + 1 },
      (_, at) => area[axis] + ((area[side] - size[side]) * at) / (count || 1),
    );
  };
  const windows = starts('y', 'height').flatMap((y) => starts('x', 'width').map((x) => ({ x, y, ...size })));
  const binFrames = Math.max(1, Math.round(BIN_SECONDS * fps));
  const bins = Array.from({ length: Math.ceil((to - from) / binFrames) }, (): Work[] => []);
  for (const work of desk.work) bins[Math.floor((work.frame - from) / binFrames)]?.push(work);

  let [page, costs] = [-1, windows.map(() => 0)];
  let composition: number[] = [];
  const cameFrom = bins.map((work, bin) => {
    const before = page;
    while (page < 0 || (page < pages.length - 1 && pages[page]!.to <= from + bin * binFrames)) page++;
    if (page !== before)
      composition = windows.map((window) => compositionCost(window, pages[page]!.lines, desk.avoid));
    const cheapest = costs.indexOf(Math.min(...costs));
    const moving = costs[cheapest]! + COST.move;
    const origins = Uint16Array.from(costs, (cost, at) => (cost <= moving ? at : cheapest));
    costs = windows.map(
      (window, at) =>
        Math.min(costs[at]!, moving) + composition[at]! + sum(work.map((each) => missed(window, each))),
    );
    return origins;
  });

  const holds: Hold[] = [];
  for (
    let bin = bins.length - 1, at = costs.indexOf(Math.min(...costs));
    bin >= 0;
    at = cameFrom[bin--]![at]!
  ) {
    if (bin === 0 || cameFrom[bin]![at] !== at)
      holds.push({ frame: from + bin * binFrames, window: windows[at]! });
  }
  return holds.reverse();
}

function missed(window: Rect, { spot, context, weight }: Work): number {
  const inner = inflate(window, -0.03 * window.width, -0.03 * window.height);
  // Of a block too large for the window, the start of its lines and the newest of them matter.
  const fitted = (box: Rect): Rect => {
    const [width, height] = [
      Math.min(box.width, 0.9 * inner.width),
      Math.min(box.height, 0.9 * inner.height),
    ];
    return { x: box.x, y: bottomOf(box) - height, width, height };
  };
  const offCentre =
    ((centreX(context) - centreX(window)) / window.width) ** 2 +
    ((centreY(spot) - centreY(window)) / window.height) ** 2;
  const unseen =
    COST.spot * (1 - overlapShare(fitted(spot), inner)) +
    COST.context * (1 - overlapShare(fitted(context), inner));
  return weight * (unseen + COST.offCentre * Math.min(1, 4 * offCentre));
}

/** A line that has lost its start cannot be read, and one that has lost its end often can. */
function compositionCost(window: Rect, lines: TextLine[], avoid: Rect[]): number {
  const level = lines.filter((line) => line.y > window.y && bottomOf(line) < bottomOf(window));
  const crossing = (edge: number): number =>
    level.filter((line) => line.x < edge && rightOf(line) > edge).length;
  const seen = sum(lines.map((line) => line.letters * overlapShare(line, window)));
  return (
    (COST.sliced * (2 * crossing(window.x + 0.01 * window.width) + crossing(rightOf(window)))) /
      Math.max(8, level.length) +
    COST.empty * (1 - seen / (sum(lines.map(({ letters }) => letters)) || 1)) +
    COST.avoided * sum(avoid.map((part) => overlapShare(part, window)))
  );
}
