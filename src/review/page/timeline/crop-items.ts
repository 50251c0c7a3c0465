import type { ClipProps, Keyframe } from '../../../clip/schema/plan-schema.ts';
import { clamp } from '../../../clip/geometry/rect.ts';
import { nearestFrame, toClipMs } from '../../../clip/time/timeline.ts';
import { momentAt, segmentFrames } from '../../edits/clip-time.ts';
import { cropKeyframes, removeKeyframe, updateKeyframe } from '../../edits/crop.ts';
import { spellOut } from '../controls/fields.tsx';
import { speakerName } from '../controls/speaker-name.ts';
import type { OpenClip } from '../state/open-clip.tsx';
import type { Item } from './item.ts';
import type { WordGrid } from './word-grid.ts';

function describe(
  { layout = 'solo', speaker, zoom = 1, x = 0.5, track }: Keyframe,
  { speakers }: ClipProps,
): string {
  if (layout !== 'solo') return spellOut(layout);
  const side = x < 0.42 ? 'Left' : x > 0.58 ? 'Right' : 'Centre';
  const subject = speaker === undefined ? (track ?? side) : speakerName(speaker, speakers);
  return zoom > 1.05 ? `${subject} · ${zoom.toFixed(1)}×` : subject;
}

/** Each keyframe, for as long as it is in force in each segment. */
export function cropItems({ clip, aspect, timeline }: OpenClip, grid: WordGrid): Item[] {
  const { fps } = timeline;
  const firstSpans = timeline.spans.filter(
    (span, index) => span.segment !== timeline.spans[index - 1]?.segment,
  );
  return segmentFrames(timeline).flatMap((frames, segment) => {
    const place = { aspect, segment };
    const track = cropKeyframes(clip, place);
    const span = firstSpans[segment]!;
    const startOf = (index: number): number => {
      if (index === 0) return frames.from;
      const atMs = track[index]?.atMs ?? Infinity;
      return atMs >= span.segment.endMs ? frames.to : nearestFrame(toClipMs(span, atMs, fps), fps);
    };

    return track.flatMap((keyframe, index): Item[] => {
      const [from, to] = [startOf(index), startOf(index + 1)];
      if (to <= from) return [];
      const setTime = (atMs: number): ClipProps => updateKeyframe(clip, place, index, { atMs });
      const moveTo = (frame: number): ClipProps =>
        setTime(momentAt(clip, timeline, clamp(frame, startOf(index - 1) + 1, to - 1)).sourceMs);
      return [
        {
          ...{ key: `crop:${segment}:${index}`, name: 'Keyframe', label: describe(keyframe, clip), from, to },
          grips: from > frames.from ? ['start', 'body'] : [],
          drag: (_, byMs, reachMs) => moveTo(grid.drag(from, byMs, reachMs)),
          step: (_, direction, isFine) => moveTo(grid.step(from, direction, isFine)),
          times: [{ label: 'At', ms: keyframe.atMs, set: setTime }],
          remove: () => removeKeyframe(clip, place, index),
          shows: { panel: 'framing' },
        },
      ];
    });
  });
}
