import { bottomOf, rightOf, type Rect } from '../../clip/geometry/rect.ts';
import type { Rule, Rules } from './steady-edges.ts';

/** A rectangle of steady edges. `drawn` says which sides are such edges; the others are the picture's own. */
export type Box = Rect & {
  drawn: { left: boolean; right: boolean; top: boolean; bottom: boolean };
  /** Whether its top and bottom edges run on over another stretch. */
  runsOver: (from: number, to: number) => boolean;
};

/** A border vanishes where the pictures on both sides of it are equally bright. */
const MIN_COVER = 0.7;
/** Of the edges on each side, so many are tried. */
const MAX_TRIED = 14;
/** An edge this near the picture's own is taken for it. */
const RIM = 0.006;

/** Every box within `area` that encloses `inside`. All are in fractions. */
export function findBoxes({ vertical, horizontal }: Rules, inside: Rect, area: Rect): Box[] {
  const sides = (rules: Rule[], near: number, far: number, from: number, to: number): Partial<Rule>[] => [
    ...rules
      .filter(
        ({ at, cover }) => (at - near) * (far - at) > 0 && Math.abs(far - at) > RIM && cover(from, to) > 0.3,
      )
      .sort((a, b) => Math.abs(a.at - near) - Math.abs(b.at - near))
      .slice(0, MAX_TRIED),
    { at: far },
  ];
  const [across, down] = [
    [inside.x, rightOf(inside)],
    [inside.y, bottomOf(inside)],
  ] as [number, number][];
  const [lefts, rights] = [
    sides(vertical, inside.x, area.x, ...down!),
    sides(vertical, rightOf(inside), rightOf(area), ...down!),
  ];
  const [tops, bottoms] = [
    sides(horizontal, inside.y, area.y, ...across!),
    sides(horizontal, bottomOf(inside), bottomOf(area), ...across!),
  ];
  const spans = ({ cover }: Partial<Rule>, from: Partial<Rule>, to: Partial<Rule>): boolean =>
    !cover || cover(from.at!, to.at!) >= MIN_COVER;

  return lefts.flatMap((left) =>
    rights.flatMap((right) =>
      tops
        .filter((top) => spans(top, left, right))
        .flatMap((top) =>
          bottoms
            .filter(
              (bottom) => spans(bottom, left, right) && spans(left, top, bottom) && spans(right, top, bottom),
            )
            .map((bottom) => ({
              x: left.at!,
              y: top.at!,
              width: right.at! - left.at!,
              height: bottom.at! - top.at!,
              runsOver: (from: number, to: number) =>
                [top, bottom].every(({ cover }) => !cover || cover(from, to) > 0.5),
              drawn: { left: !!left.cover, right: !!right.cover, top: !!top.cover, bottom: !!bottom.cover },
            })),
        ),
    ),
  );
}

export const drawnSides = ({ drawn }: Box): number => Object.values(drawn).filter(Boolean).length;

/** In fractions: far enough in that no pixel of the border shows. */
const INSET = 0.005;

export function withinBorder({ x, y, width, height, drawn }: Box): Rect {
  const [left, right, top, bottom] = [drawn.left, drawn.right, drawn.top, drawn.bottom].map((is) =>
    is ? INSET : 0,
  );
  return { x: x + left!, y: y + top!, width: width - left! - right!, height: height - top! - bottom! };
}
