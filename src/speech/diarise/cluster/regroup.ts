import { bestPath } from '../../../numbers/best-path.ts';
import { addTo, dot, normalise, sumOf, type Vector } from '../../../numbers/vectors.ts';
import type { Group } from './likeness.ts';

/** In cosine summed over steps. It keeps a group to whole turns, so that it cannot collect one kind of syllable. */
const CHANGE_COST = 0.2;
const MAX_ROUNDS = 8;

/** Shares the steps among the seeds' voices, and repeats with the result until it settles. Empty groups are dropped. */
export function regroup(vectors: Vector[], steps: Group, seeds: Group[]): Group[] {
  let groups = seeds.filter((group) => group.length > 0);
  // Few steps move in a round, so each group's sum is mended and not added up again.
  let sums = groups.map((group) => sumOf(group.map((at) => vectors[at]!)));
  const sumHolding = new Array<Vector | undefined>(vectors.length);
  groups.forEach((group, index) => group.forEach((at) => (sumHolding[at] = sums[index])));
  for (let round = 0; round < MAX_ROUNDS && groups.length > 0; round++) {
    // Only the differences between a step's scores count, so the first voice's is left at zero.
    const [first, ...others] = sums.map((sum) => normalise(sum.slice()));
    const leads = others.map((centre) => addTo(centre, first!, -1));
    const scores = steps.map((at) => [0, ...leads.map((lead) => dot(lead, vectors[at]!))]);
    const next: Group[] = groups.map(() => []);
    bestPath(scores, () => CHANGE_COST).forEach((group, index) => {
      const at = steps[index]!;
      next[group]!.push(at);
      if (sumHolding[at] === sums[group]) return;
      if (sumHolding[at]) addTo(sumHolding[at], vectors[at]!, -1);
      sumHolding[at] = addTo(sums[group]!, vectors[at]!);
    });
    const isSettled = next.every((group, index) => group.length === groups[index]!.length);
    sums = sums.filter((_, index) => next[index]!.length > 0);
    groups = next.filter((group) => group.length > 0);
    if (isSettled) break;
  }
  return groups;
}
