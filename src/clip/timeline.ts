import { lastAtOrBefore } from './last-at-or-before.ts';
import type { ClipProps, Placed, Segment } from './schema.ts';

/** Frames of the clip, from `from` up to but not including `to`. */
export type FrameRange = { from: number; to: number };

/** A segment on the clip's grid of frames. */
export type Span = FrameRange & {
  segment: Segment;
  source: string;
  /** The frame of the source, counted at the clip's rate, that plays at `from`. */
  sourceFrame: number;
};

export type Timeline = { fps: number; durationInFrames: number; spans: Span[] };

export const nearestFrame = (ms: number, fps: number): number => Math.round((ms * fps) / 1000);
export const frameToMs = (frame: number, fps: number): number => (frame * 1000) / fps;

export function buildTimeline(clip: Pick<ClipProps, 'source' | 'segments'>, fps: number): Timeline {
  let durationInFrames = 0;
  const spans = clip.segments.map((segment): Span => {
    const sourceFrame = nearestFrame(segment.startMs, fps);
    const from = durationInFrames;
    durationInFrames += Math.max(1, nearestFrame(segment.endMs, fps) - sourceFrame);
    return { segment, source: segment.source ?? clip.source, sourceFrame, from, to: durationInFrames };
  });
  return { fps, durationInFrames, spans };
}

export function spanAt({ spans }: Timeline, frame: number): Span {
  return spans[
    Math.max(
      0,
      lastAtOrBefore(spans, frame, (span) => span.from),
    )
  ]!;
}

export const sourceFrameAt = (span: Span, frame: number): number => span.sourceFrame + frame - span.from;

/** When a moment of the source plays in this span, in clip time. A moment outside it lands on its edge. */
export function toClipMs(span: Span, sourceMs: number, fps: number): number {
  const clipMs = sourceMs + frameToMs(span.from - span.sourceFrame, fps);
  return Math.min(frameToMs(span.to, fps), Math.max(frameToMs(span.from, fps), clipMs));
}

/** The frames on which an overlay shows, or null if its moment never plays. */
export function framesOf(placed: Placed, timeline: Timeline, defaultDurationMs: number): FrameRange | null {
  const { fps, durationInFrames } = timeline;
  const from =
    placed.atMs === undefined ? nearestFrame(placed.clipAtMs ?? 0, fps) : firstPlayed(placed.atMs, timeline);
  if (from === null || from >= durationInFrames) return null;
  const frames = Math.max(1, nearestFrame(placed.durationMs ?? defaultDurationMs, fps));
  return { from, to: Math.min(durationInFrames, from + frames) };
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
