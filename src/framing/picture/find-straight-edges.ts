import { round } from '../../numbers/statistics.ts';
import type { Luma } from './luma.ts';

/** An edge along a row or a column: where it is on one axis and how far it runs on the other, in fractions. */
export type Edge = [at: number, from: number, to: number];
export type Edges = { vertical: Edge[]; horizontal: Edge[] };

/** The least difference in brightness across an edge. */
const MIN_STEP = 9;
/** As a fraction of the frame's shorter side. */
const MIN_LENGTH = 0.07;
const MIN_PIXELS = 30;
/** Each pixel off the edge undoes this many on it, so that a run survives a short gap but not a texture. */
const MISS = 2.5;
const MAX_CREDIT = 20;
const MAX_EDGES = 140;

/** Finds edges that keep to one row or column exactly, as a vision mixer's do and a filmed wall's seldom do. */
export function findStraightEdges({ width, height, luma }: Luma): Edges {
  const least = Math.max(MIN_PIXELS, MIN_LENGTH * Math.min(width, height));
  const scan = (lines: number, length: number, across: number, along: number): Edge[] => {
    const edges: Edge[] = [];
    for (let line = 2; line < lines - 2; line++) {
      let [first, last, credit] = [0, 0, 0];
      for (let place = 0, at = line * across; place <= length; place++, at += along) {
        const step = place < length ? Math.abs(luma[at + across]! - luma[at - across]!) : 0;
        // Of the two or three lines that straddle an edge, those near its steepest point count.
        const isOn =
          step >= MIN_STEP &&
          1.25 * step >= Math.abs(luma[at]! - luma[at - 2 * across]!) &&
          1.25 * step >= Math.abs(luma[at + 2 * across]! - luma[at]!);
        if (isOn) {
          if (credit <= 0) first = place;
          credit = Math.min(MAX_CREDIT, Math.max(0, credit) + 1);
          last = place + 1;
        } else if (credit > 0 && ((credit -= MISS) <= 0 || place === length) && last - first >= least) {
          edges.push([round((line + 0.5) / lines, 4), round(first / length, 3), round(last / length, 3)]);
        }
      }
    }
    return edges.sort((a, b) => b[2] - b[1] - (a[2] - a[1])).slice(0, MAX_EDGES);
  };
  return { vertical: scan(width, height, 1, width), horizontal: scan(height, width, width, 1) };
}
