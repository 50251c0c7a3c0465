import { windowSize } from '../../clip/geometry/aim-at.ts';
import { clamp, overlapShare, type Size } from '../../clip/geometry/rect.ts';
import { centreX, centreY } from '../../clip/layouts/geometry.ts';
import type { Keyframe } from '../../clip/schema/plan-schema.ts';
import { mean, median, rolling, round, sum } from '../../numbers/statistics.ts';
import { frameOfSample, msOfSample, samplesIn } from '../shot.ts';
import type { Turn } from '../speaking/find-turns.ts';
import { cameraPath } from './camera-path.ts';

/** The share of the moments at which something must move, and of all that moves which the window must hold. */
const MIN_LIVELY = 0.35;
const MIN_HELD = 0.66;
/** How far the action may stray from the camera's aim, as a share of the window. */
const DEAD_ZONE = 0.2;
const SMOOTHING_SECONDS = 0.5;

/**
 * A solo camera on whatever moves in a turn without faces. There is none if nothing does, if the whole picture does,
 * or if there is text to be read.
 */
export function followAction({ shot, from, to }: Turn, source: Size, frame: Size): Keyframe[] | undefined {
  const { area, scenery } = shot;
  const [first, last] = [frameOfSample(shot, from), frameOfSample(shot, to)];
  const moments =
    scenery?.moments.filter((moment) => moment.frame > first + shot.fps / 5 && moment.frame < last) ?? [];
  const lively = moments.filter(({ activity }) => activity.length > 0);
  const hasText = scenery?.texts.some((text) => text.kind !== 'logo' && text.from < last && text.to > first);
  if (hasText || scenery?.hasTitle || lively.length < Math.max(2, MIN_LIVELY * moments.length))
    return undefined;

  const widest = windowSize({ source, frame, zoom: 1 });
  const full = { width: widest.width / source.width, height: widest.height / source.height };
  const zoom = Math.ceil(100 * Math.max(1, full.width / area.width, full.height / area.height) - 0.01) / 100;
  const window = { width: full.width / zoom, height: full.height / zoom };
  let upcoming = 0;
  const nearest = Array.from({ length: to - from }, (_, at) => {
    while (upcoming < lively.length - 1 && lively[upcoming]!.frame < frameOfSample(shot, from + at))
      upcoming++;
    return lively[upcoming]!.activity;
  });
  const reach = samplesIn(shot, SMOOTHING_SECONDS);
  const axes = (
    [
      ['x', 'width', centreX],
      ['y', 'height', centreY],
    ] as const
  ).map(([axis, side, centre]) => {
    // Squaring the weights keeps the aim on the main mover, and off the empty middle between two.
    const aims = nearest.map(
      (boxes) =>
        sum(boxes.map((box) => centre(box) * box.amount ** 2)) / sum(boxes.map((box) => box.amount ** 2)),
    );
    const [low, high] = [area[axis] + window[side] / 2, area[axis] + area[side] - window[side] / 2];
    const values = rolling(rolling(aims, reach, median), reach).map((aim) => clamp(aim, low, high));
    return { values, tolerance: DEAD_ZONE * window[side] };
  });

  const held = nearest.map((boxes, at) => {
    const seen = {
      x: axes[0]!.values[at]! - window.width / 2,
      y: axes[1]!.values[at]! - window.height / 2,
      ...window,
    };
    return (
      sum(boxes.map((box) => box.amount * overlapShare(box, seen))) / sum(boxes.map(({ amount }) => amount))
    );
  });
  if (mean(held) < MIN_HELD) return undefined;
  return cameraPath(axes, shot.fps / shot.step).map(({ sample, position: [x, y], transition }) => ({
    atMs: msOfSample(shot, from + sample),
    x: round(x!, 3),
    y: round(y!, 3),
    zoom,
    transition,
  }));
}
