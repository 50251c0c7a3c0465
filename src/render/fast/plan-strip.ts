import type { LayerScan } from '../../../compositions/stage/protocol.ts';
import { evenBounds, intersection, type Point, type Rect, type Size } from '../../clip/geometry/rect.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';

/** One state of a layer, for as long as it shows. */
export type Sprite = FrameRange & {
  /** Its top left corner in the layer's box, and in the frame. */
  inBox: Point;
  inFrame: Point;
};

/** A layer as equal-sized sprites, packed into sprite sheets that ffmpeg splits into frames. */
export type SpriteStrip = {
  sprites: Sprite[];
  cell: Size;
  rows: number;
  /** The size of each sheet. */
  sheet: Size;
  /** Equal for strips whose sheets are the same, as those of two aspects often are. */
  signature: string;
};

/** Larger sheets save no more time, and take more memory in the browser and in ffmpeg. */
const SHEET_PIXELS = 3_000_000;
const MAX_SHEET_HEIGHT = 8000;

export function planStrip(scan: LayerScan, frame: Size): SpriteStrip | null {
  const placed = scan.runs.flatMap(({ from, to, state, box, ink }) => {
    const wholeFrame = { x: -box.x, y: -box.y, ...frame };
    const wholeBox = { x: 0, y: 0, width: box.width, height: box.height };
    const seen = scan.slide ? wholeBox : intersection(ink ? evenBounds(ink) : wholeFrame, wholeFrame);
    return seen ? [{ from, to, state, box, seen }] : [];
  });
  if (placed.length === 0) return null;

  const largest = (side: keyof Size): number =>
    placed.reduce((most, { seen }) => Math.max(most, seen[side]), 0);
  const cell = { width: largest('width'), height: largest('height') };
  const fits = scan.usesViewport
    ? Math.floor(frame.height / cell.height)
    : Math.floor(Math.min(SHEET_PIXELS / cell.width, MAX_SHEET_HEIGHT) / cell.height);
  const sheets = Math.ceil(placed.length / (scan.solitary ? 1 : Math.max(1, fits)));
  const rows = Math.ceil(placed.length / sheets);

  const corner = (rect: Rect, offset: Point = { x: 0, y: 0 }): Point => ({
    x: rect.x + offset.x,
    y: rect.y + offset.y,
  });
  return {
    sprites: placed.map(({ from, to, box, seen }) => ({
      from,
      to,
      inBox: corner(seen),
      inFrame: corner(seen, box),
    })),
    cell,
    rows,
    sheet: scan.usesViewport ? frame : { width: cell.width, height: cell.height * rows },
    signature: JSON.stringify([cell, placed.map(({ from, state, seen }) => [from, state, seen.x, seen.y])]),
  };
}
