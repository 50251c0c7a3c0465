import {
  areaOf,
  bottomOf,
  intersection,
  overlapShare,
  rightOf,
  union,
  type Rect,
} from '../../../clip/geometry/rect.ts';
import { centreX } from '../../../clip/layouts/geometry.ts';
import { sum } from '../../../numbers/statistics.ts';
import type { TextLine } from '../../picture/find-text-lines.ts';
import type { Page } from '../../scenery/scenery.ts';
import { isPartOf, type Presenter } from './find-presenter.ts';

/** What a slide is about. `lines` are those outside its figures. */
export type Content = { lines: TextLine[]; figures: Rect[] };

/** In shares of the slide: the bands for a template's bars, footers and logos. */
const RIM = { top: 0.18, footer: 0.91, bottom: 0.84, side: 0.24 };
/** A smaller mark is a bullet or the pointer. */
const MIN_FIGURE = 0.004;

/** A page without its template and without the people over it. `others` are their boxes. */
export function slideContent(
  page: Page,
  area: Rect,
  presenter: Presenter | undefined,
  others: Rect[],
): Content {
  const onSlide = (box: Rect): Rect => ({
    x: (box.x - area.x) / area.width,
    y: (box.y - area.y) / area.height,
    width: box.width / area.width,
    height: box.height / area.height,
  });
  const isFurniture = (box: Rect, isFigure: boolean): boolean => {
    const part = onSlide(box);
    const [isHigh, isLow] = [bottomOf(part) < RIM.top, part.y > RIM.bottom];
    const isAtSide = part.x > 1 - RIM.side || (isFigure && rightOf(part) < RIM.side);
    const isBar =
      isFigure &&
      (part.width > 0.6 ? isHigh || isLow : part.height > 0.9 && Math.abs(centreX(part) - 0.5) > 0.4);
    return part.y > RIM.footer || isBar || ((isHigh || isLow) && isAtSide);
  };
  const isFree = (box: Rect): boolean => others.every((other) => overlapShare(box, other) < 0.6);
  const lines = page.lines.filter(
    (line) =>
      isFree(line) &&
      !isFurniture(line, false) &&
      !(isPartOf(line, presenter) && (presenter!.isBoxed || line.letters < 6)),
  );
  // The outlines of a paragraph run together into what looks like a figure.
  const isWriting = (figure: Rect): boolean =>
    sum(page.lines.map((line) => areaOf(intersection(line, figure) ?? { width: 0, height: 0 }))) >
    0.3 * areaOf(figure);
  const isFrame = (figure: Rect): boolean => page.paper !== undefined && overlapShare(area, figure) > 0.93;
  const isWebcam = (figure: Rect): boolean =>
    presenter !== undefined &&
    areaOf(figure) < 0.15 &&
    overlapShare({ ...presenter.face, width: 0.01, height: 0.01 }, figure) > 0;
  const figures = page.figures
    .filter((figure) => !isFrame(figure) && !isWebcam(figure))
    .filter(
      (figure) =>
        areaOf(figure) > MIN_FIGURE &&
        isFree(figure) &&
        !isFurniture(figure, true) &&
        !isPartOf(figure, presenter) &&
        !isWriting(figure),
    );
  const isBackdrop = (figure: Rect): boolean => areaOf(figure) > 0.6 * areaOf(area);
  return {
    lines: lines.filter((line) =>
      figures.every((figure) => isBackdrop(figure) || overlapShare(line, figure) < 0.9),
    ),
    figures,
  };
}

export const boundsOf = ({ lines, figures }: Content): Rect | undefined =>
  lines.length + figures.length > 0
    ? [...lines, ...figures].reduce<Rect>(union, lines[0] ?? figures[0]!)
    : undefined;

/** The font size that half of the letters reach, as a fraction of the frame's height. */
export function bodySize(lines: TextLine[]): number | undefined {
  let left = sum(lines.map(({ letters }) => letters)) / 2;
  return lines.toSorted((a, b) => a.size - b.size).find(({ letters }) => (left -= letters) <= 0)?.size;
}

/** Whether a page is laid out as a slide is: a few lines, under a much larger one. */
export const hasHeading = ({ lines }: Page): boolean =>
  lines.length < 25 && lines.some(({ size, letters }) => letters >= 6 && size > 1.4 * bodySize(lines)!);
