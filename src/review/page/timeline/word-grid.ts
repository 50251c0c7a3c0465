import { clipWords } from '../../../clip/words/clip-words.ts';
import type { ClipProps } from '../../../clip/schema/plan-schema.ts';
import { nearestFrame, type Timeline } from '../../../clip/time/timeline.ts';

/** The frames of a clip on which a word or a segment starts or ends. */
export type WordGrid = {
  /** Where something on a frame lands when it is dragged by some time. */
  drag: (frame: number, byMs: number, reachMs: number) => number;
  step: (frame: number, direction: 1 | -1, isFine: boolean) => number;
};

export function wordGrid(clip: ClipProps, timeline: Timeline): WordGrid {
  const frameOf = (ms: number): number => nearestFrame(ms, timeline.fps);
  const lines = clipWords(clip, timeline)
    .flatMap(({ span, words }) => [span.from, span.to, ...words.map(({ startMs }) => frameOf(startMs))])
    .sort((a, b) => a - b);
  return {
    drag(frame, byMs, reachMs) {
      const free = frame + frameOf(byMs);
      const nearest = lines.reduce((best, line) =>
        Math.abs(line - free) < Math.abs(best - free) ? line : best,
      );
      return Math.abs(nearest - free) <= frameOf(reachMs) ? nearest : free;
    },
    step(frame, direction, isFine) {
      if (isFine) return frame + direction;
      const next =
        direction > 0 ? lines.find((line) => line > frame) : lines.findLast((line) => line < frame);
      const second = frame + direction * frameOf(1000);
      return next !== undefined && Math.abs(next - frame) <= frameOf(1000) ? next : second;
    },
  };
}
