import { even, type Rect } from '../geometry/rect.ts';
import type { Hook } from '../schema/plan-schema.ts';
import { framesOf, type FrameRange } from '../time/timeline.ts';
import { atEveryHeight, cheapestBox, type Choice, type Chosen, type Crowd } from './cheapest-box.ts';
import { during } from './screen.ts';
import type { Setting } from './setting.ts';
import { centredBox, textWidth } from './text-boxes.ts';
import { emsOf } from '../words/ems-of.ts';

export type PlacedHook = Chosen & { hook: Hook; align: 'top' | 'center' | 'bottom' };

export const HOOK_DURATION_MS = 3000;
const HOOK_HEIGHTS = { small: 200, medium: 290, large: 400 };
/** The hook's height where there is little room: two lines of slightly smaller text, or one. */
const SQUEEZED = { twoLines: 180, oneLine: 110 };
/** One line is tried only if its letters would be at least this many pixels. */
const LEAST_FONT_SIZE = 46;
/** The width of a hook beside a close-up face, as a share of the safe area's. */
const SIDE_SHARE = 0.42;
const LEAST_WIDTH = 560;
const GAP = 16;
/** In units of `coverOf`: a hook takes its next-best shape to clear a chin, but not to clear some hair. */
const NEXT_SHAPE = 0.3;
/** A hook may leave early, at a cut, once it has been up this long. */
const EARLY = { seconds: 2, cost: 1 };

/** When the clip's hook is due, if it has one. */
export const hookFrames = ({ clip: { hook }, timeline }: Setting): FrameRange | null =>
  hook?.text.trim()
    ? framesOf({ clipAtMs: 0, durationMs: hook.durationMs }, timeline, HOOK_DURATION_MS)
    : null;

/** The box of a hook with nothing in its way. */
function hookHome(setting: Setting, { size = 'medium', position = 'top' }: Hook): Rect {
  return centredBox(setting, textWidth(setting), HOOK_HEIGHTS[size], position);
}

/** The least height in which a hook still reads well. */
export const squeezedHeight = (setting: Setting, { text }: Hook): number =>
  !text.includes('\n') && (emsOf(text) + 1) * LEAST_FONT_SIZE <= textWidth(setting)
    ? SQUEEZED.oneLine
    : SQUEEZED.twoLines;

/** With `isTight`, it takes as little height as it can. */
export function placeHook(setting: Setting, crowd: Crowd, isTight: boolean = false): PlacedHook | null {
  const frames = hookFrames(setting);
  if (!frames) return null;
  const { safeArea, timeline } = setting;
  const hook = setting.clip.hook!;
  const home = hookHome(setting, hook);
  // A position set in the plan is kept, even if it covers a face.
  if (hook.position) {
    const choices = atEveryHeight({ box: home, cost: 0 }, safeArea);
    return { ...cheapestBox(choices, frames, { ...crowd, screens: [] }), hook, align: hook.position };
  }

  const others = during(crowd.taken, frames).map(({ box }) => box);
  const choices = shapesOf(setting, hook, others)
    .filter(({ box }) => !isTight || box.height <= squeezedHeight(setting, hook))
    .flatMap((shape) => atEveryHeight(shape, safeArea));
  let best = cheapestBox(choices, frames, crowd);
  const cuts = during(crowd.screens, frames).filter(
    ({ isCut, from }) => isCut && from >= EARLY.seconds * timeline.fps,
  );
  for (const { from: to } of hook.durationMs === undefined ? cuts.reverse() : []) {
    const early = cheapestBox(choices, { ...frames, to }, crowd);
    if (early.faults < best.faults) best = { ...early, cost: early.cost + EARLY.cost };
  }
  return { ...best, hook, align: 'top' };
}

/** The hook may be shallower, narrow to pass a logo or, in a wide frame, go to one side. */
function shapesOf(setting: Setting, hook: Hook, others: Rect[]): Choice[] {
  const { safeArea, size } = setting;
  const home = hookHome(setting, hook);
  const heights = [...new Set([home.height, SQUEEZED.twoLines, squeezedHeight(setting, hook)])];
  const shapes = heights.map((height, rank) => ({ box: { ...home, height }, cost: rank * NEXT_SHAPE }));

  const besideOthers = others.flatMap((other): Rect[] => {
    const [left, right] = [other.x - GAP, other.x + other.width + GAP];
    const half = Math.max(left - size.width / 2, size.width / 2 - right);
    return [
      { ...home, x: even(size.width / 2 - half), width: even(2 * half) },
      { ...home, width: left - home.x },
      { ...home, x: right, width: home.x + home.width - right },
    ];
  });
  const narrowed = besideOthers
    .filter(({ width }) => LEAST_WIDTH <= width && width < home.width)
    .flatMap((box) => [
      {
        box,
        cost: NEXT_SHAPE * (1 - box.width / home.width) + Math.abs(2 * box.x + box.width - size.width) / 2000,
      },
      { box: { ...box, height: SQUEEZED.twoLines }, cost: NEXT_SHAPE * (2 + home.width / box.width) * 0.5 },
    ]);

  const width = even(safeArea.width * SIDE_SHARE);
  const sides = size.width > size.height ? [safeArea.x, safeArea.x + safeArea.width - width] : [];
  const aside = sides.map((x, rank) => ({ box: { ...home, x, width }, cost: (2 + rank) * NEXT_SHAPE }));
  return [...shapes, ...narrowed, ...aside];
}
