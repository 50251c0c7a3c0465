import { even, type Rect, type Size } from '../geometry/rect.ts';

export type AudiogramPlaces = { art?: Rect; heading?: Rect; visual?: Rect; align: 'center' | 'start' };
type Parts = { art: boolean; heading: boolean; visual: boolean };

/** In pixels of the canvas. The visual has one size in every aspect, so that all of them use the same sprites. */
const VISUAL = { width: 840, height: 160 };
const GAP = 32;
const LARGEST_ART = 760;
const HEADING_HEIGHT = { withArt: 210, alone: 420 };
/** With less room than this, art above the title would be too small, and it goes beside it. */
const LEAST_STACK_HEIGHT = 620;
/** The cover art's share of the row, so that the title has the rest. */
const ART_SHARE = 0.42;
const LONGEST_ROW = 1440;

/** Lays out the cover art, the title and the visual in what the captions leave of the safe area. */
export function placeAudiogram(
  frame: Size,
  safeArea: Rect,
  captions: Rect | undefined,
  has: Parts,
): AudiogramPlaces {
  const centred = (y: number, { width, height }: Size): Rect => ({
    x: even((frame.width - width) / 2),
    y: even(y),
    width,
    height,
  });
  const safeBottom = safeArea.y + safeArea.height;
  const above = captions ? captions.y - safeArea.y : safeArea.height;
  const below = captions ? safeBottom - captions.y - captions.height : 0;
  const [top, free] = above >= below ? [safeArea.y, above] : [safeBottom - below, below];

  // An app's buttons may cover the visual, so a tall frame has it under the safe area and balances the art with it.
  const isUnder = has.art && frame.height - safeBottom >= VISUAL.height + 4 * GAP;
  const visualRoom = has.visual && !isUnder ? VISUAL.height + GAP : 0;
  const room = Math.max(2 * GAP, free - visualRoom);
  const width = Math.min(safeArea.width, LONGEST_ROW);
  const isRow = has.art && has.heading && (frame.width > frame.height || room < LEAST_STACK_HEIGHT);

  const heading = !has.heading ? 0 : Math.min(room, has.art ? HEADING_HEIGHT.withArt : HEADING_HEIGHT.alone);
  const side = !has.art
    ? 0
    : even(
        Math.min(LARGEST_ART, ...(isRow ? [room - GAP, width * ART_SHARE] : [room - heading - GAP, width])),
      );
  const used = isRow ? side : side + (side && heading ? GAP : 0) + heading;
  const y = even(top + (room - used) / 2);
  const visual = has.visual ? centred(isUnder ? safeBottom + GAP : y + used + GAP, VISUAL) : undefined;
  const art = has.art ? centred(y, { width: side, height: side }) : undefined;
  if (!isRow)
    return {
      art,
      visual,
      align: 'center',
      heading: has.heading ? centred(y + used - heading, { width, height: even(heading) }) : undefined,
    };

  const row = centred(y, { width, height: side });
  const indent = side + 1.5 * GAP;
  return {
    art: { ...row, width: side },
    heading: { ...row, x: row.x + indent, width: width - indent },
    visual,
    align: 'start',
  };
}
