import { faceCover, type Screen } from './faces-on-screen.ts';
import { inflate, type Rect } from '../geometry/rect.ts';
import type { FrameRange } from '../time/timeline.ts';

/** A page of captions, with what is on screen at a few of its frames. */
export type PageView = FrameRange & { seconds: number; screens: Screen[] };

/** Costs are in seconds of `faceCover`. Leaving the usual position costs far less than covering a mouth. */
const OUT_OF_PLACE = 0.5;
/** The cost for each 1000 pixels from the usual position. */
const DISTANCE = 0.6;
/** The cost of moving the captions, since the viewer must find them again. */
const MOVE = 0.5;
const MOVE_IN_SAME_LAYOUT = 3;
/** A line is centred, and seldom longer than this, so a face at the far end of a wide box is not in its way. */
const USUAL_WIDTH = 1100;

/**
 * Chooses a height for each page: the cheapest path through `heights` by dynamic programming. `home` is the box
 * where nothing is in the way.
 */
export function placeCaptions(pages: PageView[], home: Rect, heights: number[]): number[] {
  const wanted = pages.flatMap(({ screens }) => screens.map(({ captionY }) => captionY ?? home.y));
  const choices = [...new Set([home.y, ...wanted, ...heights])];
  const used = inflate(home, Math.min(0, (USUAL_WIDTH - home.width) / 2), 0);
  const costOf = ({ screens, seconds }: PageView, y: number): number =>
    screens.reduce((cost, { faces, captionY = home.y }) => {
      const away = y === captionY ? 0 : OUT_OF_PLACE + (DISTANCE * Math.abs(y - captionY)) / 1000;
      return cost + ((away + faceCover({ ...used, y }, faces)) * seconds) / screens.length;
    }, 0);

  let costs = choices.map(() => 0);
  const cameFrom = pages.map((page, index) => {
    const cheapest = costs.indexOf(Math.min(...costs));
    const isNewLayout = pages[index - 1]?.screens[0]!.captionY !== page.screens.at(-1)!.captionY;
    const moving = costs[cheapest]! + (isNewLayout ? MOVE : MOVE_IN_SAME_LAYOUT);
    const before = costs.map((cost, choice) => (cost <= moving ? choice : cheapest));
    costs = costs.map((cost, choice) => Math.min(cost, moving) + costOf(page, choices[choice]!));
    return before;
  });

  let choice = costs.indexOf(Math.min(...costs));
  return cameFrom
    .reverse()
    .map((before) => {
      const y = choices[choice]!;
      choice = before[choice]!;
      return y;
    })
    .reverse();
}
