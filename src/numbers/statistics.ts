export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** Zero for no values. */
export const mean = (values: readonly number[]): number => sum(values) / (values.length || 1);

/** Zero for no values. */
export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return quantileOfSorted(sorted, share);
}

/** The same for values that are already in ascending order. */
export const quantileOfSorted = (sorted: ArrayLike<number>, share: number): number =>
  sorted[Math.round(share * (sorted.length - 1))] ?? 0;

export const median = (values: readonly number[]): number => quantile(values, 0.5);

/** Replaces each value by a summary of those within `radius` places of it. */
export function rolling(
  values: readonly number[],
  radius: number,
  summarise: (near: number[]) => number = mean,
): number[] {
  const reach = Math.round(radius);
  return values.map((_, index) => summarise(values.slice(Math.max(0, index - reach), index + reach + 1)));
}

export function round(value: number, digits: number): number {
  return Math.round(value * 10 ** digits) / 10 ** digits + 0;
}

/** The item with the highest score; the first of equals. */
export function maxBy<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
  let best: { item: T; score: number } | undefined;
  for (const item of items) {
    const value = score(item);
    if (!best || value > best.score) best = { item, score: value };
  }
  return best?.item;
}

/** Stretches of equal values, each from `from` up to but not including `to`. */
export function runsOf<T>(values: readonly T[]): { value: T; from: number; to: number }[] {
  const runs: { value: T; from: number; to: number }[] = [];
  values.forEach((value, index) => {
    const last = runs.at(-1);
    if (last && last.value === value) last.to++;
    else runs.push({ value, from: index, to: index + 1 });
  });
  return runs;
}
