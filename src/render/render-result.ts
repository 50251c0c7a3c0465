import type { Doubt } from '../clip/doubts.ts';
import { nearestStandard, type Aspect } from '../clip/geometry/aspect.ts';
import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { buildTimeline } from '../clip/time/timeline.ts';
import type { ErrorData } from '../errors.ts';

export type RenderedFile = {
  aspect: Aspect;
  /** Absolute. */
  path: string;
  engine: 'fast' | 'remotion';
  /** It was already there and up to date. */
  cached: boolean;
};

export type ClipResult = {
  id: string;
  title: string | null;
  score: number | null;
  reason: string | null;
  segments: { startMs: number; endMs: number }[];
  /** The length of the finished clip. */
  durationMs: number;
  /** What to look at before posting these files. Empty for a clean clip. */
  doubts: Doubt[];
  files: RenderedFile[];
  /** Its captions in clip time, as SRT and WebVTT. */
  subtitles?: string[];
  /** A JPEG for each of `files`. */
  covers?: string[];
  /** A text file of its title, description and hashtags. */
  post?: string;
};

export type RenderFailure = { id: string; aspect: Aspect } & ErrorData;

export type RenderResult = {
  clips: ClipResult[];
  failures: RenderFailure[];
  /** A PNG with frames of each clip. */
  contactSheet?: string;
};

export function clipResult(
  { id, source, title, score, reason, segments, doubts = [] }: ClipProps,
  files: RenderedFile[] = [],
): ClipResult {
  const shapes = files.map(({ aspect }) => nearestStandard(aspect).aspect);
  return {
    id,
    title: title ?? null,
    score: score ?? null,
    reason: reason ?? null,
    segments: segments.map(({ startMs, endMs }) => ({ startMs, endMs })),
    // At 1000 frames a second, frames are milliseconds.
    durationMs: buildTimeline({ source, segments }, 1000).durationInFrames,
    doubts: doubts.filter(({ aspect }) => !aspect || shapes.length === 0 || shapes.includes(aspect)),
    files,
  };
}
