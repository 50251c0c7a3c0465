import type { Pane } from '../geometry/picture.ts';
import { clamp, overlapShare, type Rect, type Size } from '../geometry/rect.ts';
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
/** A view this much tighter still looks better than a gap beside the pane. */
const SQUEEZE = 1.18;
/** In face heights from a face's centre: the room that it keeps for hair, and when its pane turns from a neighbour. */
const ELBOW_ROOM = { x: 0.9, y: 0.95 };

/** Fills a part of the frame with one of the stage's faces, leaving the others out where it can. */
export function facePane(stage: Stage, index: number, cell: Rect, composition: Composition = {}): Pane {
  const tile = stage.tiles[index];
  if (!tile) return fill(stage, index, cell, composition);
  const sharing = [...stage.seats.keys()].filter(
    (other) => other === index || overlapShare(stage.seats[other]!, tile) > 0.5,
  );
  const of = (rects: Rect[]): Rect[] => sharing.map((other) => rects[other]!);
  const inTile = { ...stage, area: tile, faces: of(stage.faces), seats: of(stage.seats) };
  return fill(inTile, sharing.indexOf(index), fillable(stage, index, cell), composition);
}

/** The middle of a cell that a face's tile can fill without crowding the face. Mostly that is all of it. */
export function fillable({ tiles, seats }: Stage, index: number, cell: Rect): Rect {
  const tile = tiles[index];
  if (!tile) return cell;
  const size = seats[index]!.height;
  const closest = Math.min(
    MAX_ENLARGEMENT_IN_A_CROWD,
    cell.width / Math.min(tile.width, MIN_VIEW.width * size),
    cell.height / Math.min(tile.height, MIN_VIEW.height * size),
  );
  if (Math.max(cell.width / tile.width, cell.height / tile.height) < SQUEEZE * closest) return cell;
  const [width, height] = [tile.width * closest, tile.height * closest];
  return evenWithin({ x: centreX(cell) - width / 2, y: centreY(cell) - height / 2, width, height }, cell);
}

function fill(stage: Stage, index: number, to: Rect, composition: Composition): Pane {
  const { share = 0.36, level = 0.42 } = composition;
  const { height: size } = stage.seats[index]!;
  const face = stage.faces[index]!;
  const { own, centred } = ownPart(stage, index);
  const largest = contain(to, stage.area).height;
  const least = size * Math.max(MIN_VIEW.height, (MIN_VIEW.width * to.height) / to.width);
  const tightest = Math.min(largest, Math.max(least, to.height / MAX_ENLARGEMENT_IN_A_CROWD));
  const wanted = Math.max(size / share, to.height / MAX_ENLARGEMENT);
  const height = clamp(
    Math.min(wanted, centred.height, (centred.width * to.height) / to.width),
    tightest,
    largest,
  );
  const width = (height * to.width) / to.height;

  const start = (axis: 'x' | 'y', length: number, before: number): number => {
    const [centre, ownLength] = axis === 'x' ? [centreX(face), own.width] : [centreY(face), own.height];
    const slack = ownLength - length;
    const within = slack < 0 ? own[axis] + slack / 2 : clamp(centre - before, own[axis], own[axis] + slack);
    const room = Math.min(size * ELBOW_ROOM[axis], length / 2);
    return clamp(within, centre + room - length, centre - room);
  };
  const from = { x: start('x', width, width / 2), y: start('y', height, height * level), width, height };
  return { from: evenWithin(from, stage.area), to };
}

/**
 * The area as far as halfway to each neighbour, which is where a split screen or a call has its seams, and the
 * largest view centred on the face that crosses none of them.
 */
function ownPart({ area, faces, seats }: Stage, index: number): { own: Rect; centred: Size } {
  const spacing = { x: Infinity, y: Infinity };
  const low = { x: area.x, y: area.y };
  const high = { x: area.x + area.width, y: area.y + area.height };
  seats.forEach((seat, other) => {
    if (other === index) return;
    const [across, down] = [centreX, centreY].map((centre) => Math.abs(centre(seat) - centre(seats[index]!)));
    const [axis, centre] = across! > down! ? (['x', centreX] as const) : (['y', centreY] as const);
    spacing[axis] = Math.min(spacing[axis], Math.abs(centre(faces[other]!) - centre(faces[index]!)));
    const halfway = (centre(faces[other]!) + centre(faces[index]!)) / 2;
    if (centre(seat) < centre(seats[index]!)) low[axis] = Math.max(low[axis], halfway);
    else high[axis] = Math.min(high[axis], halfway);
  });
  const own = { ...low, width: high.x - low.x, height: high.y - low.y };
  return { own, centred: { width: spacing.x, height: spacing.y } };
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
