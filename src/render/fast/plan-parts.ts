import type { Scene } from '../../clip/scene.ts';
import { sourceFrameAt, spanAt, type FrameRange } from '../../clip/timeline.ts';
import { findShots } from './find-shots.ts';

/** One pass of a decoder over a stretch of a source, which serves one or more segments. */
export type Read = FrameRange & { source: string; firstFrame: number; frames: number };

/** A stretch of the clip that one run of ffmpeg encodes, in all aspects. */
export type Part = FrameRange & { reads: Read[] };

/** Decoding through a shorter gap is quicker than seeking past it. */
const LONGEST_SKIP_SECONDS = 6;
// Each decoder and each chain of filters holds memory for as long as ffmpeg runs. These keep it level.
const MAX_READS = 2;
const MAX_SHOTS = 24;
const LONGEST_PART_SECONDS = 120;

/** Splits a clip into parts. The browser draws one part's sprites while ffmpeg encodes the part before. */
export function planParts(scenes: Scene[]): Part[] {
  const { timeline } = scenes[0]!;
  const whole = { from: 0, to: timeline.durationInFrames };
  const longest = Math.round(LONGEST_PART_SECONDS * timeline.fps);
  const cuts = new Set(scenes.flatMap((scene) => findShots(scene, whole).map((shot) => shot.from)));
  const pieces = Math.ceil(whole.to / longest);
  const forced = new Set(
    Array.from({ length: pieces }, (_, index) => Math.round((index * whole.to) / pieces)),
  );
  const starts = [...new Set([...cuts, ...forced])].sort((a, b) => a - b);

  const parts: Part[] = [];
  let shots = 0;
  for (const [index, from] of starts.entries()) {
    const to = starts[index + 1] ?? whole.to;
    const span = spanAt(timeline, from);
    const firstFrame = sourceFrameAt(span, from);
    const reaches = (read: Read | undefined): read is Read => {
      const gap = read?.source === span.source ? firstFrame - read.firstFrame - read.frames : -1;
      return gap >= 0 && gap <= LONGEST_SKIP_SECONDS * timeline.fps;
    };

    let part = parts.at(-1);
    if (
      !part ||
      forced.has(from) ||
      shots === MAX_SHOTS ||
      (part.reads.length === MAX_READS && !reaches(part.reads.at(-1)))
    ) {
      parts.push((part = { from, to, reads: [] }));
      shots = 0;
    }
    let read = part.reads.at(-1);
    if (!reaches(read)) part.reads.push((read = { from, to, source: span.source, firstFrame, frames: 0 }));
    read.frames = firstFrame + to - from - read.firstFrame;
    part.to = read.to = to;
    shots++;
  }
  return parts;
}
