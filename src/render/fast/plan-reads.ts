import { sourceRange, type FrameRange } from '../../clip/time/timeline.ts';
import type { Shot } from './find-shots.ts';

/** One pass of a decoder over a stretch of a source. `from` and `to` are the frames of the clip that it serves. */
export type Read = FrameRange & { source: string; firstFrame: number; frames: number };

/** Decoding through a shorter gap is quicker than seeking past it. */
const LONGEST_SKIP_SECONDS = 6;

/** The passes that give shots, which are in order, their frames. */
export function planReads(shots: Pick<Shot, 'from' | 'to' | 'take'>[], fps: number): Read[] {
  const reads: Read[] = [];
  for (const shot of shots) {
    const { source } = shot.take;
    const needed = sourceRange(shot.take, shot);
    const last = reads.at(-1);
    // A hold or slow motion starts on the frame that the shot before it ended on.
    const gap = last?.source === source ? needed.from - (last.firstFrame + last.frames - 1) : -1;
    if (last && gap >= 0 && gap <= LONGEST_SKIP_SECONDS * fps) {
      Object.assign(last, { to: shot.to, frames: needed.to - last.firstFrame });
    } else {
      reads.push({
        from: shot.from,
        to: shot.to,
        source,
        firstFrame: needed.from,
        frames: needed.to - needed.from,
      });
    }
  }
  return reads;
}
