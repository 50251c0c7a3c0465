import {
  areaOf,
  inflate,
  intersection,
  overlapShare,
  toFractions,
  union,
  type Rect,
  type Size,
} from '../../clip/geometry/rect.ts';
import { centreX, centreY, faceBox } from '../../clip/layouts/geometry.ts';
import { maxBy, median, sum } from '../../numbers/statistics.ts';
import type { TextLine } from '../picture/find-text-lines.ts';
import type { Shot } from '../shot.ts';
import { drawnSides, findBoxes, withinBorder } from './find-boxes.ts';
import type { TimedLook } from './scenery.ts';
import type { Rules } from './steady-edges.ts';

/** A larger face is the subject of the shot, whatever is written beside it. */
const MAX_FACE = 0.34;
/** What a slide has at the least, beyond the names and banners that any picture of people may have. */
const WRITTEN = { lines: 2, letters: 24, lettersInACall: 60, title: 14 };
const MIN_FIGURE = 0.06;
/** Bare ground, which a slide has and a filmed scene lacks. */
const MIN_GROUND = 0.4;
/** So much text is a desktop, whatever its wallpaper. */
const DESKTOP = { lines: 14, letters: 220 };
/** A projection or a board in a filmed room. */
const FILMED = { lines: 3, letters: 45, width: 0.2, face: 0.17 };
const SLIDE_SHAPES = [16 / 9, 16 / 10, 4 / 3];
/** Banners and name plates lie below this. */
const BANNER_LEVEL = 0.72;

const lettersOf = (lines: TextLine[]): number => sum(lines.map(({ letters }) => letters));

/** The part of a shot that is slides or a desktop, if any, in fractions. */
export function findScreen(shot: Shot, looks: TimedLook[], rules: Rules, source: Size): Rect | undefined {
  if (looks.length === 0 || shot.tracks.some(({ seat }) => seat.size > MAX_FACE)) return undefined;
  const people = shot.tracks.map(({ tile, seat }) => tile ?? toFractions(faceBox(seat, source), source));
  const isContent = (box: Rect): boolean =>
    centreY(box) < BANNER_LEVEL && people.every((person) => overlapShare(box, person) < 0.5);
  const written = looks.map((look) => ({
    ...look,
    lines: look.lines.filter((line) => line.contrast > 65 && isContent(line)),
  }));
  // A slide starts empty and fills up, so a look from the fuller half stands for it.
  const { lines, ground } = written.sort((a, b) => lettersOf(a.lines) - lettersOf(b.lines))[
    Math.floor(0.7 * looks.length)
  ]!;
  const letters = lettersOf(lines);
  if (letters === 0) return undefined;

  const isCall = shot.tracks.filter(({ seat }) => seat.size > 0.1).length > 1;
  const isWritten =
    lines.length >= WRITTEN.lines && letters >= (isCall ? WRITTEN.lettersInACall : WRITTEN.letters);
  const boxed = isWritten ? boxedSlide(lines, people, { shot, rules, source }) : undefined;
  if (boxed) return boxed;
  // Beside a closer face, writing in the room is a poster or a shelf of books.
  const isWide = shot.tracks.every(({ seat, tile }) => tile ?? seat.size < FILMED.face);
  const isPlain = shot.isScreen || (isWide && median(looks.map((look) => look.ground.share)) > MIN_GROUND);
  const hasFigure =
    !isCall &&
    letters >= WRITTEN.title / 2 &&
    ground.figures.some(
      (figure) =>
        areaOf(figure) > MIN_FIGURE &&
        isContent(figure) &&
        people.every((person) => overlapShare(person, figure) < 0.5),
    );
  if (
    isPlain &&
    (isWritten || (shot.isScreen && (hasFigure || (shot.tracks.length === 0 && letters >= WRITTEN.title))))
  )
    return shot.area;
  if (lines.length >= DESKTOP.lines && letters >= DESKTOP.letters) return shot.area;

  const sharp = lines.filter(({ contrast, letters: count }) => contrast > 85 && count >= 6);
  if (
    !isWide ||
    shot.tracks.length === 0 ||
    shot.tracks.length > 2 ||
    sharp.length < FILMED.lines ||
    lettersOf(sharp) < FILMED.letters
  )
    return undefined;
  const block = sharp.reduce<Rect>(union, sharp[0]!);
  const isBeside = block.width > FILMED.width && people.every((person) => !intersection(person, block));
  return (isBeside && intersection(inflate(block, 0.03, 0.05), shot.area)) || undefined;
}

/** A box of a slide's shape that holds most of the text and nobody, as in a conference's stream. */
function boxedSlide(
  lines: TextLine[],
  people: Rect[],
  { shot, rules, source }: { shot: Shot; rules: Rules; source: Size },
): Rect | undefined {
  const middle = { x: median(lines.map(centreX)), y: median(lines.map(centreY)), width: 0, height: 0 };
  const boxes = findBoxes(rules, inflate(middle, 0.08), shot.area).filter(
    (box) =>
      drawnSides(box) >= 3 &&
      areaOf(box) > 0.22 &&
      SLIDE_SHAPES.some(
        (shape) => Math.abs((box.width * source.width) / (box.height * source.height) / shape - 1) < 0.025,
      ) &&
      people.every((person) => overlapShare(person, box) < 0.5) &&
      lettersOf(lines.filter((line) => overlapShare(line, box) > 0.9)) > 0.6 * lettersOf(lines),
  );
  const largest = people.length > 0 ? maxBy(boxes, areaOf) : undefined;
  return largest && withinBorder(largest);
}
