import { toFps } from '../../clip/time/frame-rate.ts';
import { sourceFrameAt, spanAt } from '../../clip/time/timeline.ts';
import { findQuickStarts } from '../../media/decode/find-quick-starts.ts';
import type { CheckedClip } from '../checked-clip.ts';

/**
 * An edit costs the encode of each part that it touches, and ffmpeg waits for the first part's sprites, so parts are
 * short. x264 puts a keyframe about this often anyway.
 */
const PART_SECONDS = 8;
/** How far a part's start may move either way. */
const REACH_SECONDS = 2;

/**
 * The frames on which parts start, whatever the clip shows. A part's decoder starts at a keyframe of the recording,
 * and all from there to the part is decoded for nothing, so a start moves to a keyframe that is near.
 */
export async function findPartStarts(
  { media, timeline, rate }: CheckedClip,
  signal?: AbortSignal,
): Promise<number[]> {
  const fps = toFps(rate);
  const [length, reach] = [Math.round(PART_SECONDS * fps), Math.floor(REACH_SECONDS * fps)];
  // A remainder of under half a part is not worth another start of ffmpeg.
  const count = Math.max(1, Math.round(timeline.durationInFrames / length));
  const starts = Array.from({ length: count }, (_, index) => {
    const span = spanAt(timeline, index * length);
    return { span, frame: index * length, latest: Math.min(index * length + reach, span.to - 1) };
  });

  const movable = starts.slice(1).filter(({ span }) => span.speed === 1);
  for (const source of new Set(movable.map(({ span }) => span.source))) {
    const own = movable.filter(({ span }) => span.source === source);
    const times = own.map(({ span, latest }) => sourceFrameAt(span, latest) / fps);
    const quick = await findQuickStarts(media[source]!, times, signal);
    for (const start of own) {
      const { span, frame, latest } = start;
      start.frame =
        quick
          .map((seconds) => span.from + Math.ceil(seconds * fps) - span.sourceFrame)
          .findLast((near) => near >= Math.max(span.from, frame - reach) && near <= latest) ?? frame;
    }
  }
  return starts.map(({ frame }) => frame);
}
