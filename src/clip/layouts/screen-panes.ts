import type { Pane } from '../geometry/picture.ts';
import { even, evenBounds, intersection, type Rect } from '../geometry/rect.ts';
import { centreX, contain, evenWithin, type Arrangement, type Stage } from './geometry.ts';

/** In output pixels: beside a slide's parts, and between them. */
const MARGIN = 24;
const GAP = 16;
/** A slide of three words would otherwise be blown up until it is soft. */
const MAX_ENLARGEMENT = 2.4;

/** Fills a slot with the stage's slide, or else with its window on the screen. `sink` is the share of the spare height above a slide. */
export function screenPanes(stage: Stage, slot: Rect, sink: number = 0.5): Arrangement {
  const { slide, area, window } = stage;
  if (!slide) return { panes: [{ from: window, to: contain(area, slot) }] };

  const { parts } = slide;
  const room = { width: slot.width - 2 * MARGIN, height: slot.height - GAP * (parts.length + 1) };
  const magnification = Math.min(
    MAX_ENLARGEMENT,
    room.height / parts.reduce((total, { height, scale }) => total + height * scale, 0),
    ...parts.map(({ width, scale }) => room.width / (width * scale)),
  );
  const sizes = parts.map(({ width, height, scale }) => ({
    width: width * scale * magnification,
    height: height * scale * magnification,
  }));
  let y = slot.y + GAP + (room.height - sizes.reduce((total, { height }) => total + height, 0)) * sink;
  const panes = parts.map(({ scale, ...from }, index) => {
    const size = sizes[index]!;
    const to = evenWithin({ x: centreX(slot) - size.width / 2, y, ...size }, slot);
    y += size.height + GAP;
    return { from, to };
  });
  return { panes, patches: panes.flatMap((pane) => patchesOver(pane, slide.presenter)) };
}

/** Where some parts of the source land in a pane. */
export function patchesOver({ from, to }: Pane, unwanted: Rect[]): Rect[] {
  const scale = { x: to.width / from.width, y: to.height / from.height };
  return unwanted.flatMap((rect) => {
    const seen = intersection(rect, from);
    if (!seen) return [];
    const patch = evenBounds({
      x: to.x + (seen.x - from.x) * scale.x,
      y: to.y + (seen.y - from.y) * scale.y,
      width: even(seen.width * scale.x),
      height: even(seen.height * scale.y),
    });
    return intersection(patch, to) ?? [];
  });
}
