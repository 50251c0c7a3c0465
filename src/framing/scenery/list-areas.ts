import { areaOf, overlapShare, sameRect, union, type Rect } from '../../clip/geometry/rect.ts';
import { toArea, WHOLE_FRAME } from '../../clip/layouts/geometry.ts';
import type { PictureArea } from '../../clip/schema/picture-area.ts';
import { frameToMs, type FrameRange } from '../../clip/time/timeline.ts';
import type { Shot } from '../shot.ts';

export type FoundArea = Rect & FrameRange & { kind: PictureArea['kind'] };

/** What the plan's schema allows. */
const MAX_AREAS = 5000;

/**
 * What some shots show, for the plan. `read` is the text on their screens that the camera is on. An area that lasts
 * from one shot into the next is listed once, and one that lasts throughout has no times.
 */
export function listAreas(shots: Shot[], read: FoundArea[]): PictureArea[] {
  const found = shots.flatMap(({ from, to, area, tracks, scenery }): FoundArea[] => [
    ...(sameRect(area, WHOLE_FRAME) ? [] : [{ ...area, kind: 'picture' as const, from, to }]),
    ...(scenery?.screen ? [{ ...scenery.screen.area, kind: 'screen' as const, from, to }] : []),
    ...tracks.flatMap(({ tile }) => (tile ? [{ ...tile, kind: 'tile' as const, from, to }] : [])),
    ...(scenery?.texts ?? []),
  ]);
  const joined: FoundArea[] = [];
  let open: FoundArea[] = [];
  for (const area of [...found, ...read].sort((a, b) => a.from - b.from || areaOf(b) - areaOf(a))) {
    open = open.filter(({ to }) => to >= area.from);
    const same = open.find(
      (each) => each.kind === area.kind && Math.min(overlapShare(each, area), overlapShare(area, each)) > 0.7,
    );
    if (same) Object.assign(same, union(same, area), { to: Math.max(same.to, area.to) });
    else open.push(joined[joined.push({ ...area }) - 1]!);
  }
  return joined.slice(0, MAX_AREAS).map(({ kind, from, to, ...rect }) => {
    const [startMs, endMs] = [from, to].map((frame) => Math.round(frameToMs(frame, shots[0]!.fps)));
    const isThroughout = from <= shots[0]!.from && to >= shots.at(-1)!.to;
    return { kind, ...toArea(rect), ...(!isThroughout && { startMs, endMs }) };
  });
}
