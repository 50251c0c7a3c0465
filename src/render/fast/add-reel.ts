import type { FrameRate } from '../../clip/time/frame-rate.ts';
import type { Reel } from '../../clip/time/reel.ts';
import { FRAME_SLACK, sourceRange, type FrameRange } from '../../clip/time/timeline.ts';
import { decodeVideo } from '../../media/decode/decode-video.ts';
import type { ClipJob } from '../clip-job.ts';
import { addFrameRun, solidColor, type Stream } from './add-frame-run.ts';
import { timeBase, type FilterGraph } from './filter-graph.ts';
import { findFrameRuns, type FrameRun } from './find-frame-runs.ts';
import { planReads, runsByFile, type Read, type Shown } from './plan-reads.ts';
import { isOfRecording } from '../../clip/tracks/tracks-of.ts';
import { decoderThreads } from './part-load.ts';

/** Draws some frames of a reel. Returns their label; their time stamps count from 0. */
export type AddReel = (reel: Reel, range: FrameRange) => Promise<string>;

/**
 * Reels that need the same frames at the same time, as those of each aspect do, share a decoder. `onDecoder` is told
 * of each new one, with a label to tap.
 */
export function reelAdder(
  graph: FilterGraph,
  job: ClipJob,
  onDecoder?: (read: Read, label: string) => void,
): AddReel {
  const { rate, signal } = job;
  const decoders = new Map<string, string>();

  async function decode(read: Read): Promise<string> {
    const key = JSON.stringify(read);
    if (!decoders.has(key)) {
      const lut = isOfRecording(job.clip, read.source) ? job.lut : undefined;
      const media = job.media[read.source]!;
      const { input, streamIndex, filters } = await decodeVideo(media, { ...read, rate, lut, signal });
      const stream = graph.input([...decoderThreads(media.video!), ...input], streamIndex);
      decoders.set(key, graph.chain([stream], filters));
      onDecoder?.(read, decoders.get(key)!);
    }
    return graph.tap(decoders.get(key)!);
  }

  return async (reel, range) => {
    const runs = findFrameRuns(reel, range);
    const hasFootage = (run: FrameRun): boolean => run.pictures[0]!.panes.length > 0;
    const reads = planReads(runs.flatMap(runsByFile), job.timeline.fps);
    const labels: string[] = [];
    for (const run of runs) {
      if (!hasFootage(run)) {
        labels.push(solidColor(graph, run, reel.size, rate));
        continue;
      }
      const streams = new Map<string, Stream>();
      for (const shown of runsByFile(run)) {
        const { source } = shown.take;
        const read = reads.find((each) => each.source === source && run.from < each.to)!;
        const label = graph.chain([await decode(read)], ...cutFilters(shown, read, rate));
        streams.set(source, { label, size: job.footage[source]! });
      }
      labels.push(addFrameRun(graph, streams, run, reel.size));
    }
    return graph.chain(labels, `concat=n=${labels.length}`, timeBase(rate), 'setpts=N');
  };
}

/** From a decoder's frames to one for each frame of the run. */
function cutFilters(run: Shown, read: Read, rate: FrameRate): string[] {
  const { take } = run;
  const { from, to } = sourceRange(take, run);
  const cut = `trim=start_pts=${from - read.firstFrame}:end_pts=${to - read.firstFrame}`;
  if (take.speed === 1) return [cut, 'setpts=N'];
  // Each source frame is stamped with the first frame of the run that may show it, and fps keeps the latest.
  const appears = `ceil((N+${from - take.sourceFrame - FRAME_SLACK})/${take.speed})-${run.from - take.from}`;
  return [
    cut,
    'tpad=stop=-1:stop_mode=clone',
    take.speed === 0 ? 'setpts=N' : `setpts='max(0,${appears})'`,
    `fps=${rate.numerator}/${rate.denominator}`,
    `trim=end_frame=${run.to - run.from}`,
    'setpts=N',
  ];
}
