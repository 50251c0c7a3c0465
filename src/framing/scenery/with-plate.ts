import { bottomOf, inflate, intersection, rightOf, type Rect } from '../../clip/geometry/rect.ts';
import { WHOLE_FRAME } from '../../clip/layouts/geometry.ts';
import type { Rules } from './steady-edges.ts';

/** In fractions of the frame's height: the room for outlines and accents, and how far off a plate's edge may be. */
const PADDING = 0.012;
const REACH = 0.06;

/** Grows some text's box to the top and bottom of the bar that it is written on, or else by a little room. */
export function withPlate<Text extends Rect>(text: Text, { horizontal }: Rules, aspect: number): Text {
  const edges = horizontal.filter(({ cover }) => cover(text.x, rightOf(text)) > 0.75).map(({ at }) => at);
  const padded = inflate(text, PADDING / aspect, PADDING);
  const top =
    Math.max(...edges.filter((at) => at < text.y - PADDING / 2 && at > text.y - REACH)) - PADDING / 2;
  const bottom =
    Math.min(...edges.filter((at) => at > bottomOf(text) + PADDING / 2 && at < bottomOf(text) + REACH)) +
    PADDING / 2;
  const y = Number.isFinite(top) ? top : padded.y;
  const height = (Number.isFinite(bottom) ? bottom : bottomOf(padded)) - y;
  return { ...text, ...intersection({ ...padded, y, height }, WHOLE_FRAME) };
}
