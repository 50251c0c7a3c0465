import type { Pane } from '../picture.ts';
import { clamp, inflate, intersection, type Rect } from '../rect.ts';
import { centreX, centreY, contain, evenWithin, type Stage } from './geometry.ts';

type Composition = {
  /** The face's height, as a share of the pane's. */
  share?: number;
  /** How far down the pane the face's centre sits. */
  level?: number;
};

/** Output pixels to a source pixel. */
const MAX_ENLARGEMENT = 3.2;
/** A softer picture is better than a stranger's chin in it. */
const MAX_ENLARGEMENT_IN_A_CROWD = 4.6;
/** In face heights: what a pane shows at the least, across and down. */
const MIN_VIEW = { width: 1.5, height: 1.9 };

/** Fills a part of the frame with one of the stage's faces, leaving the others out where it can. */
export function facePane(stage: Stage, index: number, to: Rect, composition: Composition = {}): Pane {
  const { share = 0.36, level = 0.42 } = composition;
  const largest = contain(to, stage.area).height;
  const around = (face: Rect, height: number): Rect => {
    const width = (height * to.width) / to.height;
    const above = Math.max(height * level, Math.min(face.height * 0.85, height / 2));
    return evenWithin({ x: centreX(face) - width / 2, y: centreY(face) - above, width, height }, stage.area);
  };

  const seat = stage.seats[index]!;
  const least = seat.height * Math.max(MIN_VIEW.height, (MIN_VIEW.width * to.height) / to.width);
  const tightest = Math.min(largest, Math.max(least, to.height / MAX_ENLARGEMENT_IN_A_CROWD));
  const heads = stage.seats.filter((other) => other !== seat).map((other) => inflate(other, other.width / 4));
  let height = clamp(Math.max(seat.height / share, to.height / MAX_ENLARGEMENT), tightest, largest);
  while (height > tightest && heads.some((head) => intersection(head, around(seat, height)))) {
    height = Math.max(tightest, height * 0.95);
  }
  return { from: around(stage.faces[index]!, height), to };
}

/** The first faces' indexes in reading order, so that nobody changes pane when the speaker changes. */
export function inSeatOrder({ seats }: Stage, count: number): number[] {
  const byLevel = [...seats.slice(0, count).keys()].sort((a, b) => centreY(seats[a]!) - centreY(seats[b]!));
  const rows: number[][] = [];
  for (const index of byLevel) {
    const row = rows.at(-1);
    const [seat, first] = [seats[index]!, row && seats[row[0]!]!];
    if (row && first && centreY(seat) - centreY(first) < seat.height + first.height) row.push(index);
    else rows.push([index]);
  }
  return rows.flatMap((row) => row.sort((a, b) => centreX(seats[a]!) - centreX(seats[b]!)));
}
