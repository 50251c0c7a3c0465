import { toFps } from '../clip/time/frame-rate.ts';
import { frameToMs } from '../clip/time/timeline.ts';
import type { TimeRange } from '../text/word.ts';
import type { JobOptions } from '../job.ts';
import type { MediaInfo } from '../media/media-info.ts';
import { changeMeter, findCuts, type Change } from './detection/find-cuts.ts';
import { readFrames } from './detection/read-frames.ts';
import { sourceRanges } from './source-ranges.ts';

/** Cut detection uses only the miniatures, so the sampled frames are as few and as small as possible. */
const READING = { step: 8, maxPixels: 1 };

/**
 * The source times at which a new shot begins within a range. It loads no model.
 *
 * @example
 * await findShotCuts(media, { startMs: 0, endMs: media.durationMs }); // [4200, 9880]
 */
export async function findShotCuts(
  media: MediaInfo,
  range: TimeRange,
  { signal, onProgress }: JobOptions = {},
): Promise<number[]> {
  if (!media.video) return [];
  const fps = toFps(media.video.rate);
  const frames = sourceRanges([range], fps)[0]!;
  const measure = changeMeter();
  const changes: Change[] = [];
  await readFrames(media, frames, { ...READING, signal }, ({ miniatures }) => {
    changes.push(...miniatures.map(measure));
    onProgress?.({
      stage: 'frame',
      task: 'Finding shots',
      progress: changes.length / (frames.to - frames.from),
    });
  });
  return findCuts(changes, fps).map((frame) => Math.round(frameToMs(frames.from + frame, fps)));
}
