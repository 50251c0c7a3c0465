import { evenBounds, intersection, union, type Rect } from '../../clip/geometry/rect.ts';
import type { Scene } from '../../clip/scene.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';
import type { Stage } from '../browser/open-stage.ts';

/** The smallest box on even pixels that holds all that a scene's layers ever paint. The frame, if they paint nothing. */
export async function findInk(stage: Stage, { aspect, size }: Scene, parts: FrameRange[]): Promise<Rect> {
  const frame = { x: 0, y: 0, ...size };
  let all: Rect | undefined;
  for (const part of parts) {
    for (const { box, ink } of (await stage.scan(aspect, part)).flatMap(({ runs }) => runs)) {
      const painted = ink ? { ...ink, x: box.x + ink.x, y: box.y + ink.y } : frame;
      all = all ? union(all, painted) : painted;
    }
  }
  return (all && intersection(evenBounds(all), frame)) ?? frame;
}
