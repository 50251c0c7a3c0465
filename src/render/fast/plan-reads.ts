import { sourceRange, type FrameRange } from '../../clip/time/timeline.ts';
import type { FrameRun } from './find-frame-runs.ts';

/** One pass of a decoder over a stretch of a source. `from` and `to` are the frames of the clip that it serves. */
export type Read = FrameRange & { source: string; firstFrame: number; frames: number };

/** Decoding through a shorter gap is quicker than seeking past it. */
const LONGEST_SKIP_SECONDS = 6;

/** The passes that give runs, which are in order, their frames. */
export function planReads(runs: Pick<FrameRun, 'from' | 'to' | 'take'>[], fps: number): Read[] {
  const reads: Read[] = [];
  for (const run of runs) {
    const { source } = run.take;
    const needed = sourceRange(run.take, run);
    const last = reads.at(-1);
    // A hold or slow motion starts on the frame that the run before it ended on.
    const gap = last?.source === source ? needed.from - (last.firstFrame + last.frames - 1) : -1;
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
