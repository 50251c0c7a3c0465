import type { TimeRange } from '../text/word.ts';

/** What is left of a range, in order, once others are taken out of it. */
export function withoutRanges({ startMs, endMs }: TimeRange, removed: TimeRange[]): TimeRange[] {
  const kept: TimeRange[] = [];
  let fromMs = startMs;
  for (const range of removed.toSorted((a, b) => a.startMs - b.startMs)) {
    if (range.startMs >= endMs) break;
    if (range.startMs > fromMs) kept.push({ startMs: fromMs, endMs: range.startMs });
    fromMs = Math.max(fromMs, range.endMs);
  }
  return fromMs < endMs ? [...kept, { startMs: fromMs, endMs }] : kept;
}
