import type { ClipProps } from '../clip/schema/plan-schema.ts';
import { buildTimeline, framesOf, toClipMs } from '../clip/time/timeline.ts';

/** A clip's own time, in milliseconds. */
export type ClipClock = {
  lengthMs: number;
  /** Where the recording itself stops playing, and an outro or end card begins. */
  speechEndMs: number;
  /** When a moment of the recording first plays, or undefined if it is cut out. */
  at: (sourceMs: number) => number | undefined;
  /** The same, when what is played from `fromMs` on reaches `sourceMs` or leaves for another part of the recording. */
  until: (fromMs: number, sourceMs: number) => number;
};

const FPS = 1000;

export function clipClock(clip: ClipProps): ClipClock {
  const timeline = buildTimeline(clip, FPS);
  const own = timeline.spans.filter(({ segment, speed }) => !segment.source && speed > 0);
  return {
    lengthMs: timeline.durationInFrames,
    speechEndMs: own.at(-1)?.to ?? 0,
    at: (atMs) => framesOf({ atMs }, timeline, 1)?.from,
    until(fromMs, sourceMs) {
      const ahead = own.filter(({ to }) => to > fromMs);
      const last = ahead.find((span, at) => {
        const nextMs = ahead[at + 1]?.segment.startMs ?? Infinity;
        return nextMs >= sourceMs || nextMs < span.segment.endMs;
      });
      return last ? toClipMs(last, sourceMs, FPS) : fromMs;
    },
  };
}
