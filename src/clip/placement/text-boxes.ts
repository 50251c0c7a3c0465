// Where text goes while nothing is in its way. Lengths are in pixels of the canvas.
import { clamp, even, inflate, type Rect } from '../geometry/rect.ts';
import type { Setting } from './setting.ts';

/** The height that a template's captions need, and the place that a person chose for them, if any. */
export type CaptionRoom = {
  height: number;
  /** The part of that height which is a second language's, and which cannot shrink. */
  below?: number;
  position?: 'top' | 'center' | 'bottom';
  offsetY: number;
};

type Frame = Pick<Setting, 'size' | 'safeArea'>;

/** The least height of the caption box, and the one that the layouts' `captionY` is given for. */
export const CAPTION_HEIGHT = 280;
export const USUAL_ROOM: CaptionRoom = { height: CAPTION_HEIGHT, offsetY: 0 };
/** Footage and overlays are placed without knowing the template, so they leave room for the tallest usual one. */
export const AMPLE_ROOM: CaptionRoom = { height: 340, offsetY: 0 };
/** The most of the safe area's height that captions may take, so that the hook has room too. */
const MAX_CAPTION_SHARE = 0.65;
/** Longer lines are tiring to read, even where 16:9 has room for them. */
const MAX_TEXT_WIDTH = 1440;
/** Captions are as wide in 1:1 as in 9:16, so that both use the same sprites. */
const NARROW_CAPTION_WIDTH = 840;
/** A line is centred, and seldom longer than this, so a face at the far end of a wide box is not in its way. */
const USUAL_LINE = 1100;
/** Every template keeps this much of its box for outlines and motion. */
const CAPTION_MARGIN = 16;

/** A place that a person chose is kept, even if it covers a face. */
export const isFixed = ({ position, offsetY }: CaptionRoom): boolean =>
  position !== undefined || offsetY !== 0;

export const textWidth = ({ safeArea }: Frame): number => Math.min(safeArea.width, MAX_TEXT_WIDTH);

/** A box in the middle of the frame's width, at the top, middle or bottom of the safe area. */
export function centredBox(
  { size, safeArea }: Frame,
  width: number,
  height: number,
  position: 'top' | 'center' | 'bottom',
): Rect {
  const y = {
    top: safeArea.y,
    center: (size.height - height) / 2,
    bottom: safeArea.y + safeArea.height - height,
  };
  return { x: even((size.width - width) / 2), y: even(y[position]), width, height };
}

export function captionHome(frame: Frame, room: CaptionRoom): Rect {
  const { size, safeArea } = frame;
  const width = Math.min(textWidth(frame), size.width > size.height ? Infinity : NARROW_CAPTION_WIDTH);
  const height = even(clamp(room.height + 1, CAPTION_HEIGHT, safeArea.height * MAX_CAPTION_SHARE));
  const box = centredBox(frame, width, height, room.position ?? 'bottom');
  return { ...box, y: clamp(even(box.y + room.offsetY), safeArea.y, safeArea.y + safeArea.height - height) };
}

/** The part of a caption box that its words cover. */
export const captionInk = (box: Rect): Rect =>
  inflate(box, Math.min(0, (USUAL_LINE - box.width) / 2), -CAPTION_MARGIN);
