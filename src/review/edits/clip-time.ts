// Between the frames of a finished clip and the moments of its recording.
import type { ClipProps } from '../../clip/schema/plan-schema.ts';
import {
  frameToMs,
  nearestFrame,
  sourceFrameAt,
  spanAt,
  toClipMs,
  type FrameRange,
  type Timeline,
} from '../../clip/time/timeline.ts';

/** What plays on a frame. `segment` is an index, and `isOwn` tells that it is of the clip's own recording. */
export type Moment = { segment: number; source: string; sourceMs: number; isOwn: boolean };

export function momentAt(clip: ClipProps, timeline: Timeline, frame: number): Moment {
  const span = spanAt(timeline, frame);
  const sourceMs = frameToMs(sourceFrameAt(span, Math.min(frame, span.to - 1)), timeline.fps);
  return {
    segment: clip.segments.indexOf(span.segment),
    source: span.source,
    // A segment starts on the frame nearest its start, which may lie just before it.
    sourceMs: Math.max(span.segment.startMs, Math.round(sourceMs)),
    isOwn: span.segment.source === undefined,
  };
}

/** The first frame that plays some of a stretch of the clip's own recording. */
export function frameOfSource(
  clip: ClipProps,
  { spans, fps }: Timeline,
  startMs: number,
  endMs = startMs,
): number | undefined {
  const span = spans.find(
    ({ source, segment }) => source === clip.source && segment.startMs <= endMs && startMs < segment.endMs,
  );
  return span && Math.min(span.to - 1, nearestFrame(toClipMs(span, startMs, fps), fps));
}

/** The frames of each segment, with its loops and its hold. */
export function segmentFrames({ spans }: Timeline): FrameRange[] {
  const frames: FrameRange[] = [];
  spans.forEach(({ segment, from, to }, index) => {
    if (segment === spans[index - 1]?.segment) frames.at(-1)!.to = to;
    else frames.push({ from, to });
  });
  return frames;
}
