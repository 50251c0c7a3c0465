import { intersection, overlapShare, type Rect } from '../../clip/geometry/rect.ts';
import { sum } from '../../numbers/statistics.ts';
import { followBoxes, isSameBox } from './follow-boxes.ts';
import type { Page, TimedLook } from './scenery.ts';

/** A page has turned when this share of its letters is gone. */
const TURNED = 0.45;
/** Something that goes again and was there for less of the page than this is a tooltip. */
const MIN_STAY = 0.4;
/** A name plate lies low, and stays longer. */
const PLATE = { level: 0.78, stay: 0.8 };
const MIN_PAPER = 0.3;

/**
 * Splits a screen's looks where the slide changes, which between two pages of text is too slight to count as a cut.
 * `turnBetween` gives the frame of the greatest change between two others.
 */
export function findPages(
  looks: TimedLook[],
  area: Rect,
  turnBetween: (from: number, to: number) => number,
): Page[] {
  const groups: TimedLook[][] = [];
  looks.forEach((look, index) => {
    const before = looks[index - 1]?.lines ?? [];
    const gone = before.filter((line) => !look.lines.some((other) => isSameBox(line, other)));
    const [lost, all] = [gone, before].map((lines) => sum(lines.map(({ letters }) => letters)));
    if (index === 0 || lost! > TURNED * all!) groups.push([]);
    groups.at(-1)!.push(look);
  });
  const starts = groups.map(([first], index) =>
    index === 0 ? first!.from : turnBetween(groups[index - 1]!.at(-1)!.from, first!.from),
  );

  return groups.map((group, index) => {
    const last = group.at(-1)!;
    const lasting = <Box extends Rect>(boxesOf: (look: TimedLook) => Box[], leastLooks: number): Box[] =>
      followBoxes(group, boxesOf)
        .filter(({ box, looks: found, to }) => {
          const stays = to === last.to && found >= leastLooks;
          return stays || found >= (box.y > PLATE.level ? PLATE.stay : MIN_STAY) * group.length;
        })
        .map(({ box }) => box);
    const { share, bareAt } = last.ground;
    const hasPaper = share > MIN_PAPER && overlapShare({ ...bareAt, width: 0.001, height: 0.001 }, area) > 0;
    return {
      from: starts[index]!,
      to: starts[index + 1] ?? last.to,
      lines: lasting((look) => look.lines, 1).filter((line) => overlapShare(line, area) > 0.5),
      figures: lasting((look) => look.ground.figures, 2).flatMap(
        (figure) => intersection(figure, area) ?? [],
      ),
      ...(hasPaper && { paper: bareAt }),
    };
  });
}
