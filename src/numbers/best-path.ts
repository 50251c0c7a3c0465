/**
 * The Viterbi path: a state for each position, with the highest total of scores less the cost of each change.
 * `scores[at][state]` has the same states throughout, and `changeCost(at)` is paid for changing just before `at`.
 */
export function bestPath(scores: number[][], changeCost: (at: number) => number): number[] {
  let totals = scores[0]?.map(() => 0) ?? [];
  const leader = (): number => totals.indexOf(Math.max(...totals));
  const cameFrom = scores.map((own, at) => {
    const best = leader();
    const changing = totals[best]! - changeCost(at);
    const before = totals.map((total, state) => (total >= changing ? state : best));
    totals = totals.map((total, state) => Math.max(total, changing) + own[state]!);
    return before;
  });
  const path = new Array<number>(scores.length);
  for (let at = scores.length - 1, state = leader(); at >= 0; at--) {
    path[at] = state;
    state = cameFrom[at]![state]!;
  }
  return path;
}
