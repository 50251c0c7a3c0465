import { inflate, intersection, overlapShare, union, type Rect } from '../../clip/geometry/rect.ts';
import { centreX, centreY } from '../../clip/layouts/geometry.ts';
import { followBoxes } from './follow-boxes.ts';
import type { PictureText, TimedLook } from './scenery.ts';

/** A pattern in the set can pass for a short word, but seldom a sharp one that is found look after look. */
const SURE = { contrast: 100, letters: 6, looks: 2 };
const LIKELY = { contrast: 75, looks: 5, foundShare: 0.7 };
/** Smaller text cannot be read on a phone, so nobody minds where it is cut. As a fraction of the frame's height. */
const MIN_SIZE = 0.015;
/** A logo is small, off centre on both axes, and near the rim on one. */
const LOGO = { width: 0.22, height: 0.2, offCentre: 0.15, rim: 0.3, timeShare: 0.6 };

export const isLogoLike = (box: Rect): boolean =>
  box.width < LOGO.width &&
  box.height < LOGO.height &&
  Math.min(Math.abs(centreX(box) - 0.5), Math.abs(centreY(box) - 0.5)) > LOGO.offCentre &&
  Math.max(Math.abs(centreX(box) - 0.5), Math.abs(centreY(box) - 0.5)) > LOGO.rim;

/** Whether a picture is one wide, shallow drawing on a smooth ground, as a title is. A horizon runs from edge to edge. */
export const hasTitle = (looks: TimedLook[]): boolean =>
  looks.filter(
    ({
      ground: {
        plain,
        figures: [largest],
      },
    }) => plain > 0.6 && largest && largest.width > 0.35 && largest.width < 0.97 && largest.height < 0.4,
  ).length >
  looks.length / 3;

/** Finds text that stays as it is: banners, name plates and logos. `aspect` is the frame's width over its height. */
export function findStandingText(looks: TimedLook[], aspect: number): PictureText[] {
  if (looks.length === 0) return [];
  const length = looks.at(-1)!.to - looks[0]!.from;
  const lines = followBoxes(looks, (look) => look.lines).filter(({ box, from, to, looks: found }) => {
    const possible = ((to - from) * looks.length) / length;
    const isSure = box.contrast > SURE.contrast && box.letters >= SURE.letters && found >= SURE.looks;
    const isLikely =
      box.contrast > LIKELY.contrast && found >= LIKELY.looks && found > LIKELY.foundShare * possible;
    return box.size > MIN_SIZE && (isSure || isLikely);
  });

  const blocks: PictureText[] = [];
  for (const { box, from, to } of lines) {
    const near = inflate(box, box.height / aspect, 0.5 * box.height);
    const block = blocks.find((each) =>
      overlapShare(box, each) > 0.7
        ? from - each.to < length / 4
        : intersection(each, near) && from < each.to,
    );
    if (block) Object.assign(block, union(block, box), { to: Math.max(block.to, to) });
    else blocks.push({ x: box.x, y: box.y, width: box.width, height: box.height, from, to, kind: 'text' });
  }
  return blocks.map((block) =>
    isLogoLike(block) && block.to - block.from > LOGO.timeShare * length ? { ...block, kind: 'logo' } : block,
  );
}
