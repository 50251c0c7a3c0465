import { isHeard } from '../words/clip-words.ts';
import { lastAtOrBefore } from '../time/last-at-or-before.ts';
import type { ClipProps } from '../schema/plan-schema.ts';
import { nearestFrame, toClipMs, type FrameRange, type Timeline } from '../time/timeline.ts';

export type Subtitle = FrameRange & { text: string };

/** A line stays after its words, for slower readers, unless the next is due. */
const LINGER_MS = 700;

/** The frames on which each line of the second language shows, in order. */
export function placeSubtitles({ subtitles = [] }: ClipProps, { spans, fps }: Timeline): Subtitle[] {
  const lines = subtitles.toSorted((a, b) => a.startMs - b.startMs);
  const longestMs = lines.reduce((longest, { startMs, endMs }) => Math.max(longest, endMs - startMs), 0);
  const after = (ms: number): number => lastAtOrBefore(lines, ms, ({ startMs }) => startMs) + 1;
  const placed = spans.flatMap((span) => {
    const { segment, speed } = span;
    if (segment.source || speed === 0) return [];
    const frameOf = (ms: number): number => nearestFrame(toClipMs(span, ms, fps), fps);
    return lines
      .slice(after(segment.startMs - longestMs - 1), after(segment.endMs))
      .filter((line) => isHeard(line, segment))
      .map(({ text, startMs, endMs }) => ({ text, from: frameOf(startMs), to: frameOf(endMs + LINGER_MS) }));
  });
  return placed.map((line, index) => ({
    ...line,
    to: Math.min(line.to, placed[index + 1]?.from ?? Infinity),
  }));
}
