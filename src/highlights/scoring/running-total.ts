import type { Span } from '../analysis/analyze.ts';

/** Sums a value per sentence over any span in constant time. */
export function runningTotal(values: number[]): (span: Span) => number {
  const totals = new Float64Array(values.length + 1);
  values.forEach((value, at) => (totals[at + 1] = totals[at]! + value));
  return ({ first, last }) => totals[last + 1]! - totals[first]!;
}
