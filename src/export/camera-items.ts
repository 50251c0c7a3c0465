import type { Pane } from '../clip/geometry/picture.ts';
import { clamp, type Size } from '../clip/geometry/rect.ts';
import { centreX, contain } from '../clip/layouts/geometry.ts';
import type { Scene } from '../clip/scene.ts';
import { sourceFrameAt, type Span } from '../clip/time/timeline.ts';
import { takeOf } from '../clip/tracks/take-of.ts';
import { runsOf } from '../numbers/statistics.ts';
import type { Assets } from './describe-assets.ts';
import { itemOf } from './item-of.ts';
import type { Item } from './sequence.ts';
import { fewestKeyframes, place, tracePlacements } from './trace-placements.ts';

/** A span of a clip with tracks, cut where its cameras change. Each shot has an item for each, the lowest first. */
export function cameraItems(scene: Scene, span: Span, assets: Assets): Item[][] {
  const frames = Array.from({ length: span.to - span.from }, (_, index) => span.from + index);
  const panesAt = (frame: number): Pane[] =>
    scene
      .pictureAt(frame)
      .panes.filter(({ blur, isPaper }) => !blur && !isPaper)
      .filter(
        (pane, index, all) => all.findIndex(({ feed }) => feed?.source === pane.feed?.source) === index,
      );
  const shots = runsOf(
    frames.map((frame) => JSON.stringify(panesAt(frame).map(({ feed }) => [feed?.source, feed?.shift]))),
  );

  return shots.map(({ from, to }) => {
    const range = { from: span.from + from, to: span.from + to };
    const panes = panesAt(range.from);
    if (panes.length === 0) return [itemOf(assets.get(span.source)!, range, {})];
    return panes.map(({ feed }, index) => {
      const take = takeOf(span, feed);
      const source = scene.footage[take.source]!;
      const placements =
        panes.length === 1
          ? tracePlacements(scene, { ...range, source: take.source })
          : fewestKeyframes(
              frames
                .slice(from, to)
                .map((frame) =>
                  place(uncropped(panesAt(frame)[index]!, source, scene.size), frame, source, scene.size),
                ),
            );
      const tail = index === 0 && range.to === span.to ? span.tail : 0;
      const timing = { sourceFrame: sourceFrameAt(take, range.from), speed: span.speed, tail };
      return itemOf(assets.get(take.source)!, range, { ...timing, placements });
    });
  });
}

/** An item has no crop, so a camera fills its pane only where the rest of it falls outside the frame. */
function uncropped({ from, to }: Pane, source: Size, frame: Size): Pane {
  const whole = { x: 0, y: 0, width: source.width, height: source.height };
  const width = (source.height * to.width) / to.height;
  if (to.width < frame.width || width > source.width) return { from: whole, to: contain(source, to) };
  return { from: { ...whole, x: clamp(centreX(from) - width / 2, 0, source.width - width), width }, to };
}
