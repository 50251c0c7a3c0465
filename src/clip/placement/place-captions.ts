import { clamp, even, sameRect, type Rect } from '../geometry/rect.ts';
import { lastAtOrBefore } from '../time/last-at-or-before.ts';
import type { FrameRange } from '../time/timeline.ts';
import { crowding, heightsIn, type Crowd } from './cheapest-box.ts';
import { coverOf, during, FAULT_COST, faultsOf, type TimedScreen } from './screen.ts';
import type { Setting } from './setting.ts';
import type { Slot } from './slot.ts';
import { CAPTION_HEIGHT, captionHome, captionInk, isFixed, type CaptionRoom } from './text-boxes.ts';

export type Captioned = { slots: Slot[]; cost: number };

/** Frames of one page over which nothing jumps, comes or goes. `move` is the cost of starting them somewhere else. */
type Step = FrameRange & { screens: TimedScreen[]; others: Rect[]; move: number };

/** Costs are in seconds of `coverOf`. Leaving the usual position costs far less than covering a mouth. */
const OUT_OF_PLACE = 0.5;
/** The cost for each 1000 pixels from the usual position. */
const DISTANCE = 0.6;
/** Heights that the box may have. Somewhat smaller captions at the bottom read better than whole ones above the head. */
const SIZES = [
  { share: 1, cost: 0 },
  { share: 0.68, cost: 0.8 },
  { share: 0.5, cost: 3 },
];
/** The cost of moving the captions, since the viewer must find them again. */
const MOVE = { withLayout: 0.5, atCut: 1.5, betweenPages: 3, withinPage: 5 };
/** A fault on a single frame costs as much as one this long, which is more than any move. */
const LEAST_FAULT_SECONDS = 0.6;

/**
 * Gives each page a box: the cheapest path through all the heights, by dynamic programming. The slots cover the
 * whole clip.
 */
export function placeCaptions(
  setting: Setting,
  pages: FrameRange[],
  room: CaptionRoom,
  crowd: Crowd,
): Captioned {
  const { safeArea, timeline } = setting;
  const home = captionHome(setting, room);
  if (pages.length === 0) return { slots: [], cost: 0 };
  if (isFixed(room)) return { slots: [{ from: 0, to: timeline.durationInFrames, box: home }], cost: 0 };

  const wantedY = (captionY: number | undefined, height: number): number => {
    const lowest = safeArea.y + safeArea.height - height;
    return captionY ? clamp(even(captionY + (CAPTION_HEIGHT - height) / 2), safeArea.y, lowest) : lowest;
  };
  const { below = 0 } = room;
  const seams = [undefined, ...new Set(crowd.screens.map(({ captionY }) => captionY))];
  const choices = SIZES.flatMap(({ share, cost }) => {
    const height = even(below + (home.height - below) * share);
    const tops = new Set([...seams.map((seam) => wantedY(seam, height)), ...heightsIn(safeArea, height)]);
    return [...tops].map((y) => ({ box: { ...home, y, height }, cost }));
  });

  const costsOf = ({ from, to, screens, others }: Step): number[] =>
    choices.map(({ box, cost: smaller }) => {
      const ink = captionInk(box);
      const crowded = crowding(box, others);
      let [cost, faults] = [0, 0];
      for (const screen of screens) {
        const distance = Math.abs(box.y - wantedY(screen.captionY, box.height));
        const away = distance === 0 ? 0 : OUT_OF_PLACE + (DISTANCE * distance) / 1000;
        const look = away + smaller + crowded.cost;
        const seconds = (Math.min(to, screen.to) - Math.max(from, screen.from)) / timeline.fps;
        cost += (look + coverOf(ink, screen)) * seconds;
        if (!screen.isFleeting) faults = Math.max(faults, faultsOf(ink, screen));
      }
      const seconds = Math.max(LEAST_FAULT_SECONDS, (to - from) / timeline.fps);
      return cost + FAULT_COST * (faults + crowded.faults) * seconds;
    });

  const steps = stepsOf(pages, crowd);
  const { path, cost } = cheapestPath(steps, costsOf, choices.length);
  const slots: Slot[] = [];
  path.forEach((choice, index) => {
    const [last, box] = [slots.at(-1), choices[choice]!.box];
    if (last && sameRect(last.box, box)) return;
    if (last) last.to = steps[index]!.from;
    slots.push({ from: last?.to ?? 0, to: timeline.durationInFrames, box });
  });
  return { slots, cost };
}

function stepsOf(pages: FrameRange[], { screens, taken }: Crowd): Step[] {
  const indexAt = (frame: number): number =>
    Math.max(
      0,
      lastAtOrBefore(screens, frame, ({ from }) => from),
    );
  let before = 0;
  return pages.flatMap((page) => {
    const [first, last] = [indexAt(page.from), indexAt(page.to - 1)];
    const shown = screens.slice(first, last + 1);
    const isNewLayout = screens[before]!.captionY !== shown.at(-1)!.captionY;
    const isNearCut = screens.slice(before + 1, last + 1).some(({ isCut }) => isCut);
    before = first;
    const opening = isNewLayout ? MOVE.withLayout : isNearCut ? MOVE.atCut : MOVE.betweenPages;
    const changes = [
      ...shown.filter(({ isCut }) => isCut).map(({ from }) => from),
      ...during(taken, page).flatMap(({ from, to }) => [from, to]),
    ].filter((frame) => page.from < frame && frame < page.to);
    const starts = [...new Set([page.from, ...changes])].sort((a, b) => a - b);
    return starts.map((from, index): Step => {
      const frames = { from, to: starts[index + 1] ?? page.to };
      const others = during(taken, frames).map(({ box }) => box);
      return {
        ...frames,
        screens: during(shown, frames),
        others,
        move: index === 0 ? opening : MOVE.withinPage,
      };
    });
  });
}

function cheapestPath(
  steps: Step[],
  costsOf: (step: Step) => number[],
  choices: number,
): { path: number[]; cost: number } {
  let totals = Array<number>(choices).fill(0);
  const cameFrom = steps.map((step) => {
    const cheapest = totals.indexOf(Math.min(...totals));
    const moving = totals[cheapest]! + step.move;
    const before = Uint16Array.from(totals, (total, choice) => (total <= moving ? choice : cheapest));
    totals = costsOf(step).map((cost, choice) => Math.min(totals[choice]!, moving) + cost);
    return before;
  });

  const cost = Math.min(...totals);
  const path = [totals.indexOf(cost)];
  for (const before of cameFrom.slice(1).reverse()) path.push(before[path.at(-1)!]!);
  return { path: path.reverse(), cost };
}
