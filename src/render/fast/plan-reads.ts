import { sourceRange, type FrameRange } from '../../clip/time/timeline.ts';
import type { FrameRun } from './find-frame-runs.ts';
import { takeOf } from '../../clip/tracks/take-of.ts';

/** One pass of a decoder over a stretch of a source. `from` and `to` are the frames of the clip that it serves. */
export type Read = FrameRange & { source: string; firstFrame: number; frames: number };

export type Shown = Pick<FrameRun, 'from' | 'to' | 'take'>;

/** Decoding through a shorter gap is quicker than seeking past it. */
const LONGEST_SKIP_SECONDS = 6;

/** A run once for each file that it shows. */
export function runsByFile({ from, to, take, pictures }: FrameRun): Shown[] {
  const feeds = new Map(pictures[0]!.panes.map(({ feed }) => [feed?.source, feed]));
  return [...feeds.values()].map((feed) => ({ from, to, take: takeOf(take, feed) }));
}

/** The passes that give runs, which are in order, their frames. */
export function planReads(runs: Shown[], fps: number): Read[] {
  const reads: Read[] = [];
  for (const run of runs) {
    const { source } = run.take;
    const needed = sourceRange(run.take, run);
    // Cameras take turns within a stretch of the source, and each keeps its own decoder.
    const last = reads.findLast((read) => read.source === source);
    // A hold or slow motion starts on the frame that the run before it ended on.
    const gap = last ? needed.from - (last.firstFrame + last.frames - 1) : -1;
    if (last && gap >= 0 && gap <= LONGEST_SKIP_SECONDS * fps) {
      Object.assign(last, { to: run.to, frames: needed.to - last.firstFrame });
    } else {
      reads.push({
        from: run.from,
        to: run.to,
        source,
        firstFrame: needed.from,
        frames: needed.to - needed.from,
      });
    }
  }
  return reads;
}
