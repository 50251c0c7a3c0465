import { frameToMs, nearestFrame } from '../../../clip/time/timeline.ts';
import type { ClipProps } from '../../../clip/schema/plan-schema.ts';
import { segmentFrames } from '../../edits/clip-time.ts';
import { snapToWord, stepToWord } from '../../edits/script.ts';
import { moveSegment, removeSegment, SHORTEST_SEGMENT_MS, trimSegment } from '../../edits/segments.ts';
import { timeText } from '../../time-text.ts';
import type { OpenClip } from '../state/open-clip.tsx';
import type { Item } from './item.ts';

export function segmentItems({ clip, timeline, script: ownScript, playable }: OpenClip): Item[] {
  const frames = segmentFrames(timeline);
  return clip.segments.map((segment, index): Item => {
    const { source = clip.source, speed = 1 } = segment;
    const script = source === clip.source ? ownScript : [];
    const recording = { script: ownScript, durationMs: playable?.durationsMs[source] };
    const edges = { start: segment.startMs, end: segment.endMs };
    const trim = (edge: 'start' | 'end', ms: number): ClipProps =>
      trimSegment(clip, { index, edge, ms }, recording);
    const { from, to } = frames[index]!;
    return {
      ...{ key: `segments:${index}`, name: `Segment ${index + 1}`, from, to },
      label: `${timeText(segment.startMs, 1)} – ${timeText(segment.endMs, 1)}`,
      grips: ['start', 'end', 'body'],
      drag(grip, byMs, reachMs) {
        if (grip !== 'body') return trim(grip, snapToWord(script, edges[grip] + byMs * speed, grip, reachMs));
        const leading = (byMs < 0 ? from : to) + nearestFrame(byMs, timeline.fps);
        const passed = frames.filter((other, at) => at !== index && (other.from + other.to) / 2 < leading);
        return moveSegment(clip, index, passed.length);
      },
      step(grip, direction, isFine) {
        if (grip === 'body') return moveSegment(clip, index, index + direction);
        const byWord = isFine ? edges[grip] : stepToWord(script, edges[grip], grip, direction);
        return trim(grip, byWord === edges[grip] ? byWord + direction * frameToMs(1, timeline.fps) : byWord);
      },
      times: [
        {
          label: 'In',
          ms: segment.startMs,
          most: segment.endMs - SHORTEST_SEGMENT_MS,
          set: (ms) => trim('start', ms),
        },
        {
          label: 'Out',
          ms: segment.endMs,
          least: segment.startMs + SHORTEST_SEGMENT_MS,
          set: (ms) => trim('end', ms),
        },
      ],
      remove: clip.segments.length > 1 ? () => removeSegment(clip, index) : undefined,
    };
  });
}
