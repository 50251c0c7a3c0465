import { bottomOf, rightOf, type Rect } from '../../../clip/geometry/rect.ts';
import { centreY } from '../../../clip/layouts/geometry.ts';
import { maxBy, median } from '../../../numbers/statistics.ts';
import { boundsOf, type Content } from './slide-content.ts';

/** In fractions of the frame. */
const MIN_GUTTER = 0.012;
const MIN_COLUMN = 0.12;
const MAX_HEADING = 0.2;
/** Cells of a table are shorter than this, in letters. */
const MAX_CELL = 16;

/** A slide's content as its heading and then each column, in reading order. Null if it has only one column. */
export function splitColumns(content: Content): Content[] | null {
  const top = boundsOf(content)?.y ?? 0;
  const headings = gaps(content, 'y').filter(({ at }) => at - top < MAX_HEADING);
  const widest = maxBy(headings, ({ width }) => width);
  for (const cut of [widest, ...headings, undefined]) {
    const [heading, body] = cut ? divide(content, 'y', cut.at) : [undefined, content];
    if (heading?.figures.length) continue;
    const columns = columnsOf(body);
    if (columns.length > 1 && columns.length <= 3) return heading ? [heading, ...columns] : columns;
  }
  return null;
}

function columnsOf(content: Content): Content[] {
  const splits = gaps(content, 'x')
    .filter(({ width }) => width > MIN_GUTTER)
    .map(({ at, width }) => ({ width, sides: divide(content, 'x', at) }))
    .filter(({ sides }) => sides.every((side) => boundsOf(side)!.width > MIN_COLUMN) && !isTable(...sides));
  return maxBy(splits, ({ width }) => width)?.sides.flatMap(columnsOf) ?? [content];
}

/** Short texts that pair up row by row are read across, and must stay side by side. */
function isTable(left: Content, right: Content): boolean {
  if (left.figures.length + right.figures.length > 0) return false;
  const paired = right.lines.filter((line) =>
    left.lines.some((other) => Math.abs(centreY(other) - centreY(line)) < line.height / 2),
  );
  const shortest = Math.min(...[left, right].map(({ lines }) => median(lines.map(({ letters }) => letters))));
  return paired.length > 0.7 * right.lines.length && shortest < MAX_CELL;
}

/** The empty strips that run right through some content. */
function gaps({ lines, figures }: Content, axis: 'x' | 'y'): { at: number; width: number }[] {
  const endOf = axis === 'x' ? rightOf : bottomOf;
  let end: number | undefined;
  return [...lines, ...figures]
    .sort((a, b) => a[axis] - b[axis])
    .flatMap((box) => {
      const gap =
        end !== undefined && box[axis] > end ? [{ at: (end + box[axis]) / 2, width: box[axis] - end }] : [];
      end = Math.max(end ?? 0, endOf(box));
      return gap;
    });
}

function divide({ lines, figures }: Content, axis: 'x' | 'y', at: number): [Content, Content] {
  const side = (isBefore: boolean): Content => {
    const isOn = (box: Rect): boolean => box[axis] < at === isBefore;
    return { lines: lines.filter(isOn), figures: figures.filter(isOn) };
  };
  return [side(true), side(false)];
}
