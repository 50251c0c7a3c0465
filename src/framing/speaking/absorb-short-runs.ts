import { runsOf } from '../../numbers/statistics.ts';

/** A viewer needs about this long to take in a new picture. */
export const MIN_TURN_SECONDS = 1.5;

/** Merges each run shorter than `least` into the one before it or, at the start, into the first long enough run. */
export function absorbShortRuns<T>(values: T[], least: number): T[] {
  const runs = runsOf(values);
  const longEnough = runs.filter(({ from, to }) => to - from >= least);
  const [longest] = runs.toSorted((a, b) => b.to - b.from - (a.to - a.from));
  const absorbed = [...values];
  let current = longEnough[0] ?? longest;
  for (const run of runs) {
    if (run.to - run.from >= least) current = run;
    absorbed.fill(current!.value, run.from, run.to);
  }
  return absorbed;
}
