import { inflate, intersection, type Rect } from '../geometry/rect.ts';
import type { FrameRange } from '../time/timeline.ts';
import { coverOf, during, FAULT_COST, faultsOf, type TimedScreen } from './screen.ts';
import type { Slot } from './slot.ts';

/** A box that would do. `cost` is how much worse it looks than the best one, in the units of `coverOf`. */
export type Choice = {
  box: Rect;
  cost: number;
  /** Those that it has whatever it covers. */
  faults?: number;
};
/** `faults` is 0 if it is on no face, none of the picture's text and nothing else that is drawn. */
export type Chosen = Slot & {
  cost: number;
  faults: number;
  /** The choice had faults of its own. */
  isFlawed?: boolean;
};
/** What is on screen, and what has been placed over it so far. */
export type Crowd = { screens: TimedScreen[]; taken: Slot[] };

/** Heights are tried in steps of this many pixels. */
const STEP = 10;
const GAP = 10;
/** Two things that are drawn never overlap while either could cover a face instead. */
const OVERLAP_FAULT = 5;

/** The tops that a box of this height may have within an area. */
export function heightsIn(area: Rect, height: number): number[] {
  const steps = Math.max(0, Math.ceil((area.height - height) / STEP));
  const lowest = area.y + area.height - height;
  return Array.from({ length: steps + 1 }, (_, step) => Math.min(area.y + step * STEP, lowest));
}

/** A choice at every height in an area. Each 1000 pixels from where it is wanted costs 1 more. */
export const atEveryHeight = ({ box, cost }: Choice, area: Rect): Choice[] =>
  [box.y, ...heightsIn(area, box.height)].map((y) => ({
    box: { ...box, y },
    cost: cost + Math.abs(y - box.y) / 1000,
  }));

/** The faults of lying on other things that are drawn. More of an overlap is worse, and so is a near miss. */
export function crowding(box: Rect, others: Rect[]): { faults: number; cost: number } {
  let [faults, cost] = [0, 0];
  for (const other of others) {
    const near = intersection(inflate(box, GAP), other);
    if (near) cost += Math.min(near.width, near.height) / 200;
    if (intersection(box, other)) faults += OVERLAP_FAULT;
  }
  return { faults, cost };
}

/** The choice that stays clear on all of some frames at the least cost or, if none does, that hides the least. */
export function cheapestBox(choices: Choice[], frames: FrameRange, crowd: Crowd): Chosen {
  const screens = during(crowd.screens, frames);
  const others = during(crowd.taken, frames).map(({ box }) => box);
  let best: Chosen | undefined;
  for (const choice of choices.toSorted((a, b) => a.cost - b.cost)) {
    if (best && choice.cost >= best.cost) break;
    const crowded = crowding(choice.box, others);
    let [worst, cover] = [0, 0];
    for (const screen of screens) {
      const share =
        (Math.min(screen.to, frames.to) - Math.max(screen.from, frames.from)) / (frames.to - frames.from);
      worst = Math.max(worst, faultsOf(choice.box, screen));
      cover += share * coverOf(choice.box, screen);
    }
    const faults = worst + crowded.faults + (choice.faults ?? 0);
    const cost = choice.cost + crowded.cost + cover + FAULT_COST * faults;
    if (!best || cost < best.cost)
      best = {
        from: frames.from,
        to: frames.to,
        box: choice.box,
        cost,
        faults,
        isFlawed: Boolean(choice.faults),
      };
  }
  return best!;
}
