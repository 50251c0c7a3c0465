import { clamp } from '../../clip/geometry/rect.ts';
import type { SampleRange } from '../shot.ts';
import { maxBy, median, rolling } from '../../numbers/statistics.ts';

/** One coordinate of a subject at each sample, and how far the camera's aim may be from it. */
export type Axis = { values: number[]; tolerance: number };

/** Where the camera is, on each axis, at a sample. */
export type PathKey = { sample: number; position: number[]; transition: 'cut' | 'ease' | 'linear' };

type Hold = SampleRange & { position: number[] };

/** The camera comes to rest only for at least this long. */
const MIN_HOLD_SECONDS = 1.6;
/** Shorter holds that step in the same direction are treated as one continuous walk. */
const MIN_HOLD_IN_A_WALK_SECONDS = 3;
const MIN_EASE_SECONDS = 0.7;
/** How far a move may reach into the holds on either side. */
const MAX_REACH_SECONDS = 2;
/** A multiple of the tolerance. During a move the subject may be a little further off centre than at rest. */
const MOVING_TOLERANCE = 1.1;
/** The largest error allowed when a path is simplified to line segments, as a multiple of the tolerance. */
const PATH_PRECISION = 0.12;

/**
 * Plans the camera's path with the whole turn known in advance. It holds still while the subject stays within
 * tolerance, makes one eased move where that keeps up with them, and otherwise follows a smoothed copy of their path.
 * It starts at `preferred`, its previous position, if that suits the first hold.
 */
export function cameraPath(axes: Axis[], samplesPerSecond: number, preferred?: number[]): PathKey[] {
  const length = axes[0]!.values.length;
  const holds = steadyHolds(findHolds(axes, preferred), samplesPerSecond);
  const pin = (sample: number): Hold => ({
    from: sample,
    to: sample + 1,
    position: axes.map(({ values }) => values[sample]!),
  });
  if (holds[0]?.from !== 0) holds.unshift(pin(0));
  if (holds.at(-1)!.to !== length) holds.push(pin(length - 1));

  const keys: PathKey[] = [{ sample: 0, position: holds[0]!.position, transition: 'cut' }];
  holds.slice(1).forEach((next, index) => {
    const hold = holds[index]!;
    const reach = Math.round(MAX_REACH_SECONDS * samplesPerSecond);
    const earliest = Math.max(keys.at(-1)!.sample, hold.to - 1 - reach);
    const isLast = next.to === length;
    const latest = Math.min(next.from + reach, isLast ? length - 1 : Math.floor((next.from + next.to) / 2));
    const move = { start: hold, end: next, earliest, latest };
    const added = easedMove(axes, move, samplesPerSecond) ?? followedMove(axes, move, samplesPerSecond);
    keys.push(...added.filter(({ sample }) => sample > keys.at(-1)!.sample));
  });
  return keys;
}

/** Splits the samples into the longest runs in which one camera position keeps the subject within tolerance. */
function findHolds(axes: Axis[], preferred?: number[]): Hold[] {
  const holds: Hold[] = [];
  for (let from = 0, to = 0; from < axes[0]!.values.length; from = to) {
    let bounds = axes.map(() => [-Infinity, Infinity] as const);
    for (; to < axes[0]!.values.length; to++) {
      const narrowed = axes.map(({ values, tolerance }, axis) => {
        const [low, high] = bounds[axis]!;
        return [Math.max(low, values[to]! - tolerance), Math.min(high, values[to]! + tolerance)] as const;
      });
      if (narrowed.some(([low, high]) => low > high)) break;
      bounds = narrowed;
    }
    const usual = axes.map(({ values }) => median(values.slice(from, to)));
    const serves = (value: number, axis: number): boolean =>
      value === clamp(value, ...bounds[axis]!) && Math.abs(value - usual[axis]!) < axes[axis]!.tolerance / 2;
    holds.push({ from, to, position: from === 0 && preferred?.every(serves) ? preferred : usual });
    const hold = holds.at(-1)!;
    // The ends of a hold are often the start and finish of a move, which must not pull it off centre.
    const fits = (at: number): boolean =>
      axes.every(({ values, tolerance }, axis) => Math.abs(values[at]! - hold.position[axis]!) <= tolerance);
    const isOnlyHold = from === 0 && to === axes[0]!.values.length;
    while (!isOnlyHold && hold.to - hold.from > 1 && !fits(hold.to - 1) && to < axes[0]!.values.length)
      hold.to--;
    while (!isOnlyHold && hold.to - hold.from > 1 && !fits(hold.from) && from > 0) hold.from++;
    hold.position = hold.position.map((value, axis) => {
      const { values, tolerance } = axes[axis]!;
      return values
        .slice(hold.from, hold.to)
        .reduce((near, other) => clamp(near, other - tolerance, other + tolerance), value);
    });
  }
  return holds;
}

function steadyHolds(holds: Hold[], samplesPerSecond: number): Hold[] {
  if (holds.length === 1) return holds;
  return holds.filter((hold, index) => {
    const seconds = (hold.to - hold.from) / samplesPerSecond;
    const [before, after] = [holds[index - 1], holds[index + 1]];
    const [x] = hold.position as [number];
    const isMidWalk = before && after && (x - before.position[0]!) * (after.position[0]! - x) > 0;
    return seconds >= (isMidWalk ? MIN_HOLD_IN_A_WALK_SECONDS : MIN_HOLD_SECONDS);
  });
}

type Move = { start: Hold; end: Hold; earliest: number; latest: number };

/** The single eased move that stays nearest the subject, or null if none keeps them in view. */
function easedMove(axes: Axis[], move: Move, samplesPerSecond: number): PathKey[] | null {
  const { start, end, earliest, latest } = move;
  const least = Math.min(MIN_EASE_SECONDS * samplesPerSecond, latest - earliest);
  let best: { from: number; to: number; cost: number } | undefined;
  for (let from = earliest; from < start.to; from++) {
    for (let to = Math.max(end.from, Math.ceil(from + least)); to <= latest; to++) {
      let cost = 0;
      for (let at = earliest; at <= latest && cost < (best?.cost ?? Infinity); at++) {
        const elapsed = clamp((at - from) / (to - from), 0, 1);
        const error = errorAt(axes, at, blend(start, end, elapsed * elapsed * (3 - 2 * elapsed)));
        cost += error > MOVING_TOLERANCE ? Infinity : error ** 2;
      }
      if (cost < (best?.cost ?? Infinity)) best = { from, to, cost };
    }
  }
  if (!best) return null;
  return [
    { sample: best.from, position: start.position, transition: 'linear' },
    { sample: best.to, position: end.position, transition: 'ease' },
  ];
}

/** Follows the subject's path, smoothed as much as keeping them in view allows and simplified to line segments. */
function followedMove(axes: Axis[], move: Move, samplesPerSecond: number): PathKey[] {
  const { start, end, earliest, latest } = move;
  const samples = Array.from({ length: latest - earliest + 1 }, (_, offset) => earliest + offset);
  const smoothed = (seconds: number): number[][] => {
    const radius = seconds * samplesPerSecond;
    const curves = axes.map(({ values }, axis) => {
      const target = samples.map((at) =>
        at < start.to ? start.position[axis]! : at >= end.from ? end.position[axis]! : values[at]!,
      );
      return rolling(rolling(target, radius), radius);
    });
    return samples
      .map((_, offset) => curves.map((curve) => curve[offset]!))
      .with(0, start.position)
      .with(-1, end.position);
  };
  const paths = [0.6, 0.4, 0.25, 0.12].map(smoothed);
  const path =
    paths.find((path) =>
      path.every((point, at) => errorAt(axes, earliest + at, point) <= MOVING_TOLERANCE),
    ) ?? paths.at(-1)!;
  const pathAxes = axes.map(({ tolerance }, axis) => ({
    tolerance,
    values: path.map((point) => point[axis]!),
  }));

  const corners = (from: number, to: number): number[] => {
    const ends = [{ position: path[from]! }, { position: path[to]! }] as const;
    const strayed = (at: number): number => errorAt(pathAxes, at, blend(...ends, (at - from) / (to - from)));
    const worst = maxBy(
      Array.from({ length: to - from - 1 }, (_, offset) => from + 1 + offset),
      strayed,
    );
    return worst && strayed(worst) > PATH_PRECISION ? [...corners(from, worst), ...corners(worst, to)] : [to];
  };
  return [0, ...corners(0, path.length - 1)].map((offset) => ({
    sample: earliest + offset,
    position: path[offset]!,
    transition: 'linear',
  }));
}

const blend = (a: Pick<Hold, 'position'>, b: Pick<Hold, 'position'>, progress: number): number[] =>
  a.position.map((value, axis) => value + (b.position[axis]! - value) * progress);

/** The camera's distance from the subject on the worst axis, as a multiple of the tolerance. */
const errorAt = (axes: Axis[], sample: number, position: number[]): number =>
  Math.max(
    ...axes.map(({ values, tolerance }, axis) => Math.abs(values[sample]! - position[axis]!) / tolerance),
  );
