import { inflate, intersection, union, type Rect, type Size } from '../../../clip/geometry/rect.ts';
import { toArea } from '../../../clip/layouts/geometry.ts';
import type { Keyframe } from '../../../clip/schema/plan-schema.ts';
import { maxBy, runsOf } from '../../../numbers/statistics.ts';
import type { FoundArea } from '../../scenery/list-areas.ts';
import type { Work } from './find-work.ts';
import { followWork, workWindow, type Desk } from './follow-work.ts';

export type DeskKey = { frame: number; area: Rect; transition: Keyframe['transition'] };

/** The whole screen stays this long after a change of window, and the camera goes close only for as long again. */
const WIDE_SECONDS = 1.3;
const EASE_SECONDS = 0.7;
const MIN_HOLD_SECONDS = 0.5;
/** Captions keep off the line that is worked on most in each stretch of this length. */
const READ_SECONDS = 3;

/** The camera on a screen: it holds, eases to new work before it starts, and cuts wide when the window changes. */
export function directDesk(desk: Desk, newWindows: number[], slot: Size, source: Size): DeskKey[] {
  const { fps, area } = desk;
  const [wide, ease] = [Math.round(WIDE_SECONDS * fps), Math.round(EASE_SECONDS * fps)];
  const changes = newWindows.filter(
    (frame, at) =>
      frame > desk.from + wide && frame < desk.to - wide && frame - (newWindows[at - 1] ?? -Infinity) > wide,
  );
  return [desk.from, ...changes].flatMap((start, index) => {
    const to = changes[index] ?? desk.to;
    const from = index === 0 ? start : start + wide;
    const keys: DeskKey[] = index === 0 ? [] : [{ frame: start, area: toArea(area), transition: 'cut' }];
    if (index > 0 && to - from < wide) return keys;
    const stretch = {
      ...desk,
      from,
      to,
      pages: desk.pages.filter((page) => page.to > from && page.from < to),
      work: desk.work.filter(({ frame }) => frame >= from && frame < to),
    };
    const [first, ...later] = followWork(stretch, workWindow(stretch, slot, source));
    keys.push({ frame: from, area: toArea(first!.window), transition: 'cut' });
    for (const { frame, window } of later) {
      const last = keys.at(-1)!;
      const leaves = Math.max(frame - ease, last.frame + Math.round(MIN_HOLD_SECONDS * fps));
      if (leaves + ease >= to) break;
      keys.push(
        { ...last, frame: leaves, transition: 'linear' },
        { frame: leaves + ease, area: toArea(window), transition: 'ease' },
      );
    }
    return keys;
  });
}

/** The text that the viewer is meant to be reading. */
export function textAtWork({ from, to, fps, work, area }: Desk): FoundArea[] {
  const length = Math.round(READ_SECONDS * fps);
  const typed = work.filter(
    ({ weight, lines, spot }) => weight > 0.3 && lines.length > 0 && spot.height < 0.1,
  );
  return runsOf(typed.map(({ frame }) => Math.floor((frame - from) / length))).flatMap((run) => {
    const some = typed.slice(run.from, run.to);
    const near = ({ context }: Work): Rect[] =>
      some.map((other) => other.context).filter((other) => intersection(other, inflate(context, 0.02)));
    const box = intersection(
      inflate(maxBy(some.map(near), ({ length: count }) => count)!.reduce(union), 0.005),
      area,
    );
    const start = from + run.value * length;
    return box ? [{ ...box, kind: 'text' as const, from: start, to: Math.min(to, start + length) }] : [];
  });
}
