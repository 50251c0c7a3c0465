import type { CaptionRoom } from '../../src/clip/placement/text-boxes.ts';
import type { PageLimits } from '../../src/transcript/paging/mark-page-breaks.ts';
import { bundledFont, FONTS } from '../../templates/parts/fonts.ts';
import { hasBox, type Style } from '../../templates/style.ts';
import type { Look } from './look.ts';

/** Pages are cut for the width of 9:16, and are then the same in every aspect. */
const NARROW_WIDTH = 840;
/** Lines end where words do, so they are seldom full. */
const LINE_FILL = 0.88;
/** With its space. */
const SHORT_WORD = 4.6;
/** In em: the furthest that an entrance moves or swells a word past its line. */
const MOTION_REACH = 0.25;

/** The pixels kept free inside the caption box, for what is painted outside the lines. */
export function captionMargin({ fontSize, strokeWidth, shadowBlur, shadowOffset }: Style): number {
  const reach = (strokeWidth + shadowBlur * 0.7 + shadowOffset / 2) / 100;
  return Math.min(100, Math.ceil(fontSize * Math.max(MOTION_REACH + strokeWidth / 200, reach + 0.12)));
}

export function captionRoom({ template, options, style }: Look): CaptionRoom {
  const { lines, lineHeight, fontSize, boxPadding, position, offsetY } = style;
  const text = fontSize * (lines * lineHeight + (hasBox(style) ? boxPadding / 90 : 0));
  const height = text + 2 * captionMargin(style) + (template.extraHeight?.(options) ?? 0);
  return { height, position: position === 'auto' ? undefined : position, offsetY };
}

/** As much text as the lines hold at full size, but always room for `wordsPerPage` short words. */
export function pageLimits(style: Style): PageLimits {
  const { width } = FONTS[bundledFont(style.font) ?? 'Poppins'];
  const letter = width[style.case === 'upper' ? 1 : 0] + style.letterSpacing / 100;
  const room =
    (NARROW_WIDTH - 2 * captionMargin(style)) / style.fontSize - (hasBox(style) ? style.boxPadding / 50 : 0);
  return {
    maxWords: style.wordsPerPage,
    maxCharacters: Math.max((style.lines * LINE_FILL * room) / letter, style.wordsPerPage * SHORT_WORD),
  };
}
