import type { FrameRange } from './timeline.ts';

/** Sorts the ranges, and merges those within `reach` frames of one another. */
export function mergeRanges(ranges: FrameRange[], reach: number): FrameRange[] {
  const merged: FrameRange[] = [];
  for (const range of ranges.toSorted((a, b) => a.from - b.from)) {
    const last = merged.at(-1);
    if (last && range.from - last.to <= reach) last.to = Math.max(last.to, range.to);
    else merged.push({ ...range });
  }
  return merged;
}
