import {
  areaOf,
  bottomOf,
  inflate,
  intersection,
  overlapShare,
  union,
  type Rect,
} from '../../../clip/geometry/rect.ts';
import type { TextLine } from '../../picture/find-text-lines.ts';
import type { Moment, Page } from '../../scenery/scenery.ts';
import { isPartOf, type Presenter } from './find-presenter.ts';

/** Something done on a screen: where, in which lines of text, and how much it asks to be seen, from 0 to 1. */
export type Work = { frame: number; spot: Rect; context: Rect; lines: TextLine[]; weight: number };

/** The share of the frame's pixels that a few typed letters change. Anything larger counts the same. */
const FULL_AMOUNT = 0.00012;
/** A caret or a spinner changes one spot again and again, and a clock sits at the very edge. */
const IDLE = { repeats: 3, area: 0.002, rim: 0.045, weight: 0.1 };
/** Another window changes much of the screen, or the text all over it. */
const NEW_WINDOW = [
  { area: 0.3, amount: 0.15 },
  { area: 0.6, amount: 0.03 },
];

export const isNewWindow = ({ activity }: Moment, area: Rect): boolean => {
  if (activity.length === 0) return false;
  const spread = areaOf(activity.reduce<Rect>(union, activity[0]!)) / areaOf(area);
  const amount = activity.reduce((total, box) => total + box.amount, 0) / areaOf(area);
  return NEW_WINDOW.some((least) => spread > least.area && amount > least.amount);
};

/** The typing, pointing and new lines among a screen's changes. `covered` is where people and subtitles are. */
export function findWork(
  moments: Moment[],
  pages: Page[],
  area: Rect,
  covered: Rect[],
  presenter?: Presenter,
): Work[] {
  const repeats = new Map<string, number>();
  let page = 0;
  return moments.flatMap((moment) => {
    const { frame, activity } = moment;
    while (page < pages.length - 1 && pages[page]!.to <= frame) page++;
    if (isNewWindow(moment, area)) return [];
    const spots = activity.filter(
      (spot) =>
        overlapShare(spot, area) > 0.5 &&
        !isPartOf(spot, presenter) &&
        covered.every((part) => overlapShare(spot, part) < 0.6),
    );
    return spots.map(({ amount, ...spot }) => {
      const key = Object.values(spot).join();
      repeats.set(key, (repeats.get(key) ?? 0) + 1);
      const isAtRim = spot.y > bottomOf(area) - IDLE.rim || bottomOf(spot) < area.y + IDLE.rim;
      const isIdle = isAtRim || (areaOf(spot) < IDLE.area && repeats.get(key)! > IDLE.repeats);
      const lines = pages[page]!.lines.filter((line) =>
        intersection(inflate(line, 2 * line.height, 0), spot),
      );
      // A moment counts once, however many places it changes.
      const share = amount / spots.reduce((total, other) => total + other.amount, 0);
      const weight = share * Math.min(1, amount / FULL_AMOUNT) * (isIdle ? IDLE.weight : 1);
      return { frame, spot, context: lines.reduce<Rect>(union, spot), lines, weight };
    });
  });
}
