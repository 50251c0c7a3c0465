import { inflate, type Rect } from '../../src/clip/geometry/rect.ts';

/** How far glyphs can reach outside their line's box, in em: stacked accents, swashes, italics. */
const OVERHANG = 0.5;
/** Covers the difference between how a canvas and the page shape the same text. */
const SLACK = 0.06;

type Extent = { left: number; right: number; top: number; bottom: number };

const context = new OffscreenCanvas(1, 1).getContext('2d')!;
const extents = new Map<string, Extent>();

/** Bounds the glyphs of a text node on the page, without their stroke and shadows. */
export function textInk(node: Text, style: CSSStyleDeclaration, scale: number, upright: boolean): Rect {
  const range = new Range();
  range.selectNodeContents(node);
  const { x, y, width, height } = range.getBoundingClientRect();
  const size = parseFloat(style.fontSize);
  const lines = range.getClientRects().length;
  // `font` is empty when features that a canvas cannot copy are set.
  const plain =
    upright &&
    lines === 1 &&
    style.font &&
    style.writingMode === 'horizontal-tb' &&
    style.textDecorationLine === 'none';
  if (!plain) return inflate({ x, y, width, height }, OVERHANG * size * scale);

  const { left, right, top, bottom } = extentOf(inCase(node.data, style.textTransform), style);
  const ink = {
    x: x - left * scale,
    y: y + top * height,
    width: width + (left + right) * scale,
    height: (bottom - top) * height,
  };
  return inflate(ink, SLACK * size * scale);
}

function inCase(text: string, transform: string): string {
  if (transform === 'uppercase') return text.toUpperCase();
  return transform === 'none' ? text : text.toUpperCase() + text.toLowerCase();
}

/** The overhang on each side in pixels, and the top and bottom of the ink as fractions of the line's box. */
function extentOf(text: string, style: CSSStyleDeclaration): Extent {
  const font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  const key = `${font} ${text}`;
  let extent = extents.get(key);
  if (!extent) {
    if (context.font !== font) context.font = font;
    const metrics = context.measureText(text);
    const ascent = metrics.fontBoundingBoxAscent;
    const line = ascent + metrics.fontBoundingBoxDescent || 1;
    const tightening = Math.max(0, -parseFloat(style.letterSpacing) || 0);
    extent = {
      left: Math.max(0, metrics.actualBoundingBoxLeft),
      right: Math.max(0, metrics.actualBoundingBoxRight - metrics.width) + tightening,
      top: (ascent - metrics.actualBoundingBoxAscent) / line,
      bottom: (ascent + metrics.actualBoundingBoxDescent) / line,
    };
    if (extents.size > 10_000) extents.clear();
    extents.set(key, extent);
  }
  return extent;
}
