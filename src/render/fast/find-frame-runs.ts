import type { Pane, Picture } from '../../clip/geometry/picture.ts';
import { sameRect, type Rect } from '../../clip/geometry/rect.ts';
import type { Reel } from '../../clip/time/reel.ts';
import { takeAt, type FrameRange, type Take } from '../../clip/time/timeline.ts';

/** Consecutive frames that one filter chain can draw: the panes are fixed, though their crops and their box may move. */
export type FrameRun = FrameRange & {
  take: Take;
  /** One for a camera at rest, or one for each frame. */
  pictures: Picture[];
};

/** A camera that rests for less than this in the middle of a move is treated as moving. */
const SHORTEST_REST = 6;
/** ffmpeg parses a moving run's whole path again on every frame, so a long move is split. */
const LONGEST_MOVE = 150;

export const isOnEvenPixels = ({ x, y, width, height }: Rect): boolean =>
  [x, y, width, height].every((side) => side % 2 === 0);

const samePlace = (a: Pane, b: Pane): boolean =>
  sameRect(a.to, b.to) &&
  a.radius === b.radius &&
  a.blur === b.blur &&
  a.brightness === b.brightness &&
  JSON.stringify(a.feed) === JSON.stringify(b.feed);

const sameLayout = (a: Picture, b: Picture): boolean =>
  a.color === b.color &&
  JSON.stringify([a.tone, a.concealed, a.placing?.size]) ===
    JSON.stringify([b.tone, b.concealed, b.placing?.size]) &&
  a.panes.length === b.panes.length &&
  a.panes.every((pane, index) => samePlace(pane, b.panes[index]!));

const samePicture = (a: Picture, b: Picture): boolean =>
  a.placing === b.placing &&
  sameLayout(a, b) &&
  a.panes.every((pane, index) => sameRect(pane.from, b.panes[index]!.from));

export function findFrameRuns(reel: Reel, range: FrameRange): FrameRun[] {
  const rests: FrameRun[] = [];
  for (let frame = range.from; frame < range.to; frame++) {
    const take = takeAt(reel.takes, frame);
    const picture = reel.pictureAt(frame);
    const last = rests.at(-1);
    if (last?.take === take && samePicture(last.pictures[0]!, picture)) last.to++;
    else rests.push({ from: frame, to: frame + 1, take, pictures: [picture] });
  }

  const runs: FrameRun[] = [];
  const isBrief = ({ from, to }: FrameRun): boolean => to - from < SHORTEST_REST;
  const perFrame = (run: FrameRun): Picture[] =>
    run.pictures.length > 1 ? run.pictures : Array<Picture>(run.to - run.from).fill(run.pictures[0]!);
  for (const rest of rests) {
    const last = runs.at(-1);
    const continuesMove =
      last?.take === rest.take &&
      isBrief(rest) &&
      (last.pictures.length > 1 || isBrief(last)) &&
      last.pictures.length < LONGEST_MOVE &&
      sameLayout(last.pictures[0]!, rest.pictures[0]!);
    if (continuesMove) Object.assign(last, { pictures: [...perFrame(last), ...perFrame(rest)], to: rest.to });
    else runs.push(rest);
  }
  return runs;
}
