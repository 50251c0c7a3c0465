import type { FrameRate } from '../../clip/time/frame-rate.ts';
import type { Reel } from '../../clip/time/reel.ts';
import { FRAME_SLACK, sourceRange, type FrameRange } from '../../clip/time/timeline.ts';
import { decodeVideo } from '../../media/decode/decode-video.ts';
import type { ClipJob } from '../clip-job.ts';
import { addShot, solidColor } from './add-shot.ts';
import { timeBase, type FilterGraph } from './filter-graph.ts';
import { findShots, type Shot } from './find-shots.ts';
import { planReads, type Read } from './plan-reads.ts';

/** Draws some frames of a reel. Returns their label; their time stamps count from 0. */
export type AddReel = (reel: Reel, range: FrameRange) => Promise<string>;

/** Reels that need the same frames at the same time, as those of each aspect do, share a decoder. */
export function reelAdder(graph: FilterGraph, job: ClipJob): AddReel {
  const { rate, signal } = job;
  const decoders = new Map<string, string>();

  async function decode(read: Read): Promise<string> {
    const key = JSON.stringify(read);
    if (!decoders.has(key)) {
      const lut = read.source === job.clip.source ? job.lut : undefined;
      const { input, streamIndex, filters } = await decodeVideo(job.media[read.source]!, {
        ...read,
        rate,
        lut,
        signal,
      });
      decoders.set(key, graph.chain([graph.input(input, streamIndex)], filters));
    }
    return graph.tap(decoders.get(key)!);
  }

  return async (reel, range) => {
    const shots = findShots(reel, range);
    const hasFootage = (shot: Shot): boolean => shot.pictures[0]!.panes.length > 0;
    const reads = planReads(shots.filter(hasFootage), job.timeline.fps);
    const labels: string[] = [];
    for (const shot of shots) {
      if (!hasFootage(shot)) {
        labels.push(solidColor(graph, shot, reel.size, rate));
        continue;
      }
      const read = reads.find(({ to }) => shot.from < to)!;
      const footage = graph.chain([await decode(read)], ...cutFilters(shot, read, rate));
      labels.push(addShot(graph, footage, shot, { source: job.footage[read.source]!, frame: reel.size }));
    }
    return graph.chain(labels, `concat=n=${labels.length}`, timeBase(rate), 'setpts=N');
  };
}

/** From a decoder's frames to one for each frame of the shot. */
function cutFilters(shot: Shot, read: Read, rate: FrameRate): string[] {
  const { take } = shot;
  const { from, to } = sourceRange(take, shot);
  const cut = `trim=start_pts=${from - read.firstFrame}:end_pts=${to - read.firstFrame}`;
  if (take.speed === 1) return [cut, 'setpts=N'];
  // Each source frame is stamped with the first frame of the shot that may show it, and fps keeps the latest.
  const appears = `ceil((N+${from - take.sourceFrame - FRAME_SLACK})/${take.speed})-${shot.from - take.from}`;
  return [
    cut,
    'tpad=stop=-1:stop_mode=clone',
    take.speed === 0 ? 'setpts=N' : `setpts='max(0,${appears})'`,
    `fps=${rate.numerator}/${rate.denominator}`,
    `trim=end_frame=${shot.to - shot.from}`,
    'setpts=N',
  ];
}
