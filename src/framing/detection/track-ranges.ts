import { toFps } from '../../clip/time/frame-rate.ts';
import type { FrameRange } from '../../clip/time/timeline.ts';
import type { MediaInfo } from '../../media/media-info.ts';
import { runInProcesses, type Hooks } from '../../models/processes/run-in-processes.ts';
import { sum } from '../../numbers/statistics.ts';
import { trackFaces, type RangeMeasurements } from './track-faces.ts';

/** From this much footage on, it pays to start other processes. */
const SHARED_SECONDS = 12;

export function trackRange(
  { media, range }: { media: MediaInfo; range: FrameRange },
  { signal, onShare }: Hooks,
): Promise<RangeMeasurements> {
  let done = 0;
  const onFrames = (frames: number): void => onShare?.((done += frames) / (range.to - range.from));
  return trackFaces(media, range, { signal, onFrames });
}

/** Tracking follows one frame after another, on one thread, so it is the ranges that are done side by side. */
export async function trackRanges(
  media: MediaInfo,
  ranges: FrameRange[],
  hooks: Hooks,
): Promise<RangeMeasurements[]> {
  const seconds = sum(ranges.map(({ from, to }) => to - from)) / toFps(media.video!.rate);
  // The longest go first, so that the processes end together.
  const ordered = ranges.toSorted((a, b) => b.to - b.from - (a.to - a.from));
  const measured = await runInProcesses(
    { module: import.meta.url, run: trackRange },
    ordered.map((range) => ({ media, range })),
    { ...hooks, isBrief: seconds < SHARED_SECONDS },
  );
  return ranges.map((range) => measured[ordered.indexOf(range)]!);
}
