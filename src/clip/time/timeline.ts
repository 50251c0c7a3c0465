import { lastAtOrBefore } from './last-at-or-before.ts';
import type { ClipProps, Placed, Segment } from '../schema/plan-schema.ts';

/** Frames of the clip, from `from` up to but not including `to`. */
export type FrameRange = { from: number; to: number };

/** Frames of the clip that play a stretch of one file. */
export type Take = FrameRange & {
  source: string;
  /** The frame of the source, counted at the clip's rate, that plays at `from`. */
  sourceFrame: number;
  /** Source frames for each frame of the clip. 0 holds one frame. */
  speed: number;
};

/** One playing of a segment, or its held last frame, on the clip's grid of frames. */
export type Span = Take & {
  segment: Segment;
  /** For this many frames past `to` it plays on, dissolving into the next span. */
  tail: number;
};

export type Timeline = { fps: number; durationInFrames: number; spans: Span[] };

/** Keeps a product such as 10 × 1.1 from falling just short of a whole frame. */
export const FRAME_SLACK = 1e-6;

export const nearestFrame = (ms: number, fps: number): number => Math.round((ms * fps) / 1000);
export const frameToMs = (frame: number, fps: number): number => (frame * 1000) / fps;

export function buildTimeline(clip: Pick<ClipProps, 'source' | 'segments'>, fps: number): Timeline {
  const spans: Span[] = [];
  for (const segment of clip.segments) {
    const { source = clip.source, speed = 1, loop = 1, holdMs = 0, crossfadeMs = 0 } = segment;
    const sourceFrame = nearestFrame(segment.startMs, fps);
    const frames = Math.max(1, Math.round((nearestFrame(segment.endMs, fps) - sourceFrame) / speed));
    const add = (length: number, played: Pick<Take, 'sourceFrame' | 'speed'>): void => {
      const from = spans.at(-1)?.to ?? 0;
      spans.push({ segment, source, ...played, from, to: from + length, tail: 0 });
    };

    const before = spans.at(-1);
    if (before) {
      // A dissolve takes at most half of either span, so that no frame is in two dissolves.
      const room = Math.floor(Math.min(before.to - before.from, frames) / 2);
      before.tail = Math.min(nearestFrame(crossfadeMs, fps), room);
      before.to -= before.tail;
    }
    for (let played = 0; played < loop; played++) add(frames, { sourceFrame, speed });
    const last = spans.at(-1)!;
    const held = nearestFrame(holdMs, fps);
    if (held > 0) add(held, { sourceFrame: sourceFrameAt(last, last.to - 1), speed: 0 });
  }
  return { fps, durationInFrames: spans.at(-1)?.to ?? 0, spans };
}

/** The take that plays on a frame, or the nearest one. `takes` must be sorted. */
export const takeAt = <T extends FrameRange>(takes: T[], frame: number): T =>
  takes[
    Math.max(
      0,
      lastAtOrBefore(takes, frame, ({ from }) => from),
    )
  ]!;

export const spanAt = ({ spans }: Timeline, frame: number): Span => takeAt(spans, frame);

export const sourceFrameAt = (take: Take, frame: number): number =>
  take.sourceFrame + Math.floor((frame - take.from) * take.speed + FRAME_SLACK);

/** The source frames that some frames of a take show. */
export const sourceRange = (take: Take, { from, to }: FrameRange = take): FrameRange => ({
  from: sourceFrameAt(take, from),
  to: sourceFrameAt(take, to - 1) + 1,
});

/** When a moment of the source plays in this span, in clip time. A moment outside it lands on its edge. */
export function toClipMs(span: Span, sourceMs: number, fps: number): number {
  const elapsedMs = span.speed === 0 ? 0 : (sourceMs - frameToMs(span.sourceFrame, fps)) / span.speed;
  return Math.min(frameToMs(span.to, fps), frameToMs(span.from, fps) + Math.max(0, elapsedMs));
}

/**
 * The frames on which something placed shows, or null if its moment never plays. With no time it starts with the
 * clip. That, or a time from the end, lasts to the end unless it has a duration.
 */
export function framesOf(placed: Placed, timeline: Timeline, defaultDurationMs: number): FrameRange | null {
  const { fps, durationInFrames } = timeline;
  const { atMs, clipAtMs } = placed;
  const fromEnd = clipAtMs !== undefined && clipAtMs < 0;
  const start = nearestFrame(clipAtMs ?? 0, fps) + (fromEnd ? durationInFrames : 0);
  const from = atMs === undefined ? Math.max(0, start) : firstPlayed(atMs, timeline);
  if (from === null || from >= durationInFrames) return null;
  const isOpen = fromEnd || (atMs ?? clipAtMs) === undefined;
  const frames = nearestFrame(placed.durationMs ?? (isOpen ? Infinity : defaultDurationMs), fps);
  return { from, to: Math.min(durationInFrames, from + Math.max(1, frames)) };
}

function firstPlayed(atMs: number, { spans, fps }: Timeline): number | null {
  const span = spans.find(
    ({ segment }) => !segment.source && segment.startMs <= atMs && atMs < segment.endMs,
  );
  return span ? Math.min(span.to - 1, nearestFrame(toClipMs(span, atMs, fps), fps)) : null;
}

/** Each recording that the clip plays, once, with its own `source` first. */
export function sourcesOf(clip: Pick<ClipProps, 'source' | 'segments'>): string[] {
  return [...new Set([clip.source, ...clip.segments.flatMap((segment) => segment.source ?? [])])];
}
