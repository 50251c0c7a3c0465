import { nearestFrame, type FrameRange } from '../clip/time/timeline.ts';
import type { TimeRange } from '../text/word.ts';

/** Segments this close are one take with a pause or a filler cut out, and the camera must not jump there. */
const MAX_GAP_SECONDS = 2;

/** The source frames to analyse for some segments: in source order, with near neighbours joined. */
export function sourceRanges(segments: TimeRange[], fps: number): FrameRange[] {
  const ranges: FrameRange[] = [];
  for (const { startMs, endMs } of segments.toSorted((a, b) => a.startMs - b.startMs)) {
    const from = nearestFrame(startMs, fps);
    const to = Math.max(from + 1, nearestFrame(endMs, fps));
    const last = ranges.at(-1);
    if (last && from - last.to <= MAX_GAP_SECONDS * fps) last.to = Math.max(last.to, to);
    else ranges.push({ from, to });
  }
  return ranges;
}
