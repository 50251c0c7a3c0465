import { addTo, centroid, dot, normalise, type Vector } from '../../../numbers/vectors.ts';
import { maxBy, rolling } from '../../../numbers/statistics.ts';
import { WINDOW_STEPS } from '../embed/voice-encoder.ts';
import type { Group } from './likeness.ts';
import { regroup } from './regroup.ts';

const POWER_ITERATIONS = 10;
/** The principal axis is found from at most this many steps. */
const AXIS_STEPS = 2000;

/**
 * Ways to cut a group in two: across its principal axis, which parts two who both say a lot, and around its least
 * typical stretch, which finds someone who says little.
 */
export function proposeSplits(vectors: Vector[], group: Group): [Group, Group][] {
  const own = group.map((at) => vectors[at]!);
  const centre = centroid(own);
  const typicality = rolling(
    own.map((vector) => dot(vector, centre)),
    WINDOW_STEPS,
  );
  const oddest = maxBy(own.keys(), (at) => -typicality[at]!)!;
  const axis = principalAxis(own, centre, own[oddest]!);
  const tests = [
    (at: number): boolean => dot(own[at]!, axis) > 0,
    (at: number): boolean => Math.abs(at - oddest) <= WINDOW_STEPS,
  ];
  return tests.flatMap((test) => {
    const seeds = [true, false].map((side) => group.filter((_, at) => test(at) === side));
    const [a, b] = regroup(vectors, group, seeds);
    return a && b ? [[a, b] satisfies [Group, Group]] : [];
  });
}

/** The direction, at right angles to the centre, in which the vectors differ most. */
function principalAxis(vectors: Vector[], centre: Vector, start: Vector): Vector {
  const stride = Math.ceil(vectors.length / AXIS_STEPS);
  const sample = vectors.filter((_, at) => at % stride === 0);
  const offCentre = (vector: Vector): Vector => normalise(addTo(vector, centre, -dot(vector, centre)));
  let axis = offCentre(start.slice());
  for (let round = 0; round < POWER_ITERATIONS; round++) {
    const next = new Float32Array(axis.length);
    for (const vector of sample) addTo(next, vector, dot(vector, axis));
    axis = offCentre(next);
  }
  return axis;
}
