import { even, type Rect, type Size } from '../geometry/rect.ts';

export type AudiogramPlaces = {
  art?: Rect;
  heading?: Rect;
  visual?: Rect;
  /** Kept free for lower thirds. */
  name?: Rect;
  align: 'center' | 'start';
};
/** A logo above or below the safe area keeps the parts from leaving it on that side. */
type Parts = {
  art: boolean;
  heading: boolean;
  visual: boolean;
  name?: boolean;
  logoAbove?: boolean;
  logoBelow?: boolean;
};

/** In pixels of the canvas. The visual has one size in every aspect, so that all of them use the same sprites. */
const VISUAL = { width: 840, height: 160 };
const GAP = 32;
const NAME_HEIGHT = 112;
/** A square or wide frame finds the room for names by making its visual this low. */
const LOW_VISUAL_HEIGHT = 96;
const LARGEST_ART = 760;
const HEADING_HEIGHT = { withArt: 210, alone: 420 };
/** With less room than this, art above the title would be too small, and it goes beside it. */
const LEAST_STACK_HEIGHT = 620;
/** The cover art's share of the row, so that the title has the rest. */
const ART_SHARE = 0.42;
const LONGEST_ROW = 1440;

/** Lays out the cover art, the title, the visual and a row for names in what the captions leave of the safe area. */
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
  const [start, space] = above >= below ? [safeArea.y, above] : [safeBottom - below, below];
  const nameRoom = has.name ? NAME_HEIGHT : 0;
  const name = has.name
    ? centred(above >= below ? start + space - nameRoom : start, { width: VISUAL.width, height: nameRoom })
    : undefined;
  // Art is not text, so in a tall frame it may rise out of the safe area by as much as the names take.
  const canRise = has.art && !has.logoAbove && above >= below && safeArea.y >= 2 * NAME_HEIGHT;
  const rise = canRise && space >= LEAST_STACK_HEIGHT ? nameRoom : 0;
  const [top, free] = [start - rise + (above >= below ? 0 : nameRoom), space + rise - nameRoom];

  // An app's buttons may cover the visual, so a tall frame has it under the safe area and balances the art with it.
  const isUnder = has.art && !has.logoBelow && frame.height - safeBottom >= VISUAL.height + 4 * GAP;
  const visualSize = has.name && has.art && !isUnder ? { ...VISUAL, height: LOW_VISUAL_HEIGHT } : VISUAL;
  const visualRoom = has.visual && !isUnder ? visualSize.height + GAP : 0;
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
  const visual = has.visual ? centred(isUnder ? safeBottom + GAP : y + used + GAP, visualSize) : undefined;
  const art = has.art ? centred(y, { width: side, height: side }) : undefined;
  if (!isRow)
    return {
      art,
      visual,
      name,
      align: 'center',
      heading: has.heading ? centred(y + used - heading, { width, height: even(heading) }) : undefined,
    };

  const row = centred(y, { width, height: side });
  const indent = side + 1.5 * GAP;
  return {
    art: { ...row, width: side },
    heading: { ...row, x: row.x + indent, width: width - indent },
    visual,
    name,
    align: 'start',
  };
}
