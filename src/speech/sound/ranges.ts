import type { TimeRange } from '../../text/word.ts';

export const lengthOf = ({ startMs, endMs }: TimeRange): number => endMs - startMs;

export const totalLength = (ranges: TimeRange[]): number =>
  ranges.reduce((sum, range) => sum + lengthOf(range), 0);

/** The length of the overlap. For ranges that do not meet, it is minus the gap between them. */
export const overlap = (a: TimeRange, b: TimeRange): number =>
  Math.min(a.endMs, b.endMs) - Math.max(a.startMs, b.startMs);

/** The parts of the ranges that lie within the bounds. */
export const within = (ranges: TimeRange[], bounds: TimeRange): TimeRange[] =>
  ranges
    .filter((range) => overlap(range, bounds) > 0)
    .map(({ startMs, endMs }) => ({
      startMs: Math.max(startMs, bounds.startMs),
      endMs: Math.min(endMs, bounds.endMs),
    }));

/** Sorts the ranges, and merges those no more than `gapMs` apart. */
export function joinRanges(ranges: TimeRange[], gapMs = 0): TimeRange[] {
  const joined: TimeRange[] = [];
  for (const { startMs, endMs } of ranges.toSorted((a, b) => a.startMs - b.startMs)) {
    const last = joined.at(-1);
    if (last && startMs - last.endMs <= gapMs) last.endMs = Math.max(last.endMs, endMs);
    else joined.push({ startMs, endMs });
  }
  return joined;
}

/** The ranges with a margin on each side, kept inside a recording. */
export const widenRanges = (ranges: TimeRange[], marginMs: number, durationMs: number): TimeRange[] =>
  within(
    joinRanges(
      ranges.map(({ startMs, endMs }) => ({ startMs: startMs - marginMs, endMs: endMs + marginMs })),
    ),
    {
      startMs: 0,
      endMs: durationMs,
    },
  );
