import { bestPath } from '../../../numbers/best-path.ts';
import { centroid, dot, type Vector } from '../../../numbers/vectors.ts';
import type { Group } from './likeness.ts';

/** In cosine summed over steps. It keeps a group to whole turns, so that it cannot collect one kind of syllable. */
const CHANGE_COST = 0.2;
const MAX_ROUNDS = 8;

/** Shares the steps among the seeds' voices, and repeats with the result until it settles. Empty groups are dropped. */
export function regroup(vectors: Vector[], steps: Group, seeds: Group[]): Group[] {
  let groups = seeds.filter((group) => group.length > 0);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const centres = groups.map((group) => centroid(group.map((at) => vectors[at]!)));
    const scores = steps.map((at) => centres.map((centre) => dot(centre, vectors[at]!)));
    const next: Group[] = groups.map(() => []);
    bestPath(scores, () => CHANGE_COST).forEach((group, index) => next[group]!.push(steps[index]!));
    const isSettled = next.every((group, index) => group.length === groups[index]!.length);
    groups = next.filter((group) => group.length > 0);
    if (isSettled) break;
  }
  return groups;
}
