import { ASPECTS, frameSize, type StandardAspect } from '../../clip/geometry/aspect.ts';
import { layOut } from '../../clip/layouts/lay-out.ts';
import type { Pane } from '../../clip/geometry/picture.ts';
import type { Rect, Size } from '../../clip/geometry/rect.ts';
import type { Face, Keyframe } from '../../clip/schema/plan-schema.ts';
import type { Turn } from '../speaking/find-turns.ts';
import { directTurn, type DirectOptions } from './direct-turn.ts';

/** A clip's keyframes, with overrides for each aspect that needs different ones. */
export type Direction = { crop: Keyframe[]; overrides: Partial<Record<StandardAspect, Keyframe[]>> };

/** As a fraction of a pane's size. An aspect whose panes differ by less than this needs no keyframes of its own. */
const ALIKE = 0.02;

/** Writes the keyframes for a clip's turns, which are in source order. */
export function directClip(turns: Turn[], options: DirectOptions): Direction {
  const before = new Map<string, Face>();
  const directed = turns.map((turn) => directTurn(turn, options, before));
  const keyframesOf = (aspect: StandardAspect): Keyframe[] =>
    directed.flatMap((byAspect) => byAspect[aspect]);
  const crop = keyframesOf('9:16');
  const overrides = ASPECTS.map((aspect) => [aspect, keyframesOf(aspect)] as const)
    .filter(([aspect, own]) => own.some((key, at) => !lookAlike(key, crop[at]!, options.source, aspect)))
    .map(([aspect, own]) => [aspect, withoutRepeats(own)]);
  return { crop: withoutRepeats(crop), overrides: Object.fromEntries(overrides) };
}

function lookAlike(a: Keyframe, b: Keyframe, source: Size, aspect: StandardAspect): boolean {
  const panesOf = (keyframe: Keyframe): Pane[] =>
    layOut({ keyframe, progress: 0 }, source, frameSize(aspect)).panes;
  const [first, second] = [panesOf(a), panesOf(b)];
  const isNear = (one: Rect, other: Rect): boolean =>
    (['x', 'y', 'width', 'height'] as const).every(
      (side) => Math.abs(one[side] - other[side]) <= ALIKE * one.width,
    );
  return (
    first.length === second.length &&
    first.every(({ from, to }, at) => isNear(from, second[at]!.from) && isNear(to, second[at]!.to))
  );
}

/** Drops a cut that changes nothing, as between two slides. */
function withoutRepeats(keyframes: Keyframe[]): Keyframe[] {
  const state = (keyframe?: Keyframe): string => JSON.stringify({ ...keyframe, atMs: 0, transition: 'cut' });
  return keyframes.filter(
    (keyframe, at) =>
      keyframe.transition !== 'cut' ||
      (keyframes[at + 1]?.transition ?? 'cut') !== 'cut' ||
      state(keyframe) !== state(keyframes[at - 1]),
  );
}
