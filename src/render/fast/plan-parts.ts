import { overlap } from '../../clip/time/reel.ts';
import type { Scene } from '../../clip/scene.ts';
import { takeAt, type FrameRange } from '../../clip/time/timeline.ts';
import { findShots } from './find-shots.ts';
import { planReads } from './plan-reads.ts';

// Each decoder and each chain of filters holds memory for as long as ffmpeg runs. These keep it level.
const MAX_DECODERS = 3;
const MAX_SHOTS = 24;
const LONGEST_PART_SECONDS = 120;
/** ffmpeg waits for the first part's sprites, so that part is short. Each is then this many times the last. */
const FIRST_PART_SECONDS = 8;
const GROWTH = 3;

/**
 * Splits a clip into parts, each of which one run of ffmpeg encodes in all aspects. The browser draws one part's
 * sprites while ffmpeg encodes the part before.
 */
export function planParts(scenes: Scene[]): FrameRange[] {
  const [{ takes, timeline, matte, to: end }] = scenes as [Scene];
  const forced = new Set(forcedStarts(end, timeline.fps));
  const cuts = scenes
    .flatMap((scene) => [...findShots(scene, scene), ...scene.inserts])
    .map(({ from }) => from);
  const starts = [...new Set([...cuts, ...forced])].sort((a, b) => a - b);
  const shots = starts.map((from, index) => ({
    from,
    to: starts[index + 1] ?? end,
    take: takeAt(takes, from),
  }));

  const parts: (typeof shots)[] = [];
  const rangeOf = (part: typeof shots): FrameRange => ({ from: part[0]!.from, to: part.at(-1)!.to });
  const decoders = (part: typeof shots): number =>
    planReads(part, timeline.fps).length * (matte ? 2 : 1) +
    Math.max(
      ...scenes.map(({ inserts }) => inserts.filter((insert) => overlap(insert, rangeOf(part))).length),
    );
  for (const shot of shots) {
    const part = parts.at(-1);
    const fits =
      part &&
      !forced.has(shot.from) &&
      part.length < MAX_SHOTS &&
      decoders([...part, shot]) <= Math.max(MAX_DECODERS, decoders([shot]));
    if (fits) part.push(shot);
    else parts.push([shot]);
  }
  return parts.map(rangeOf);
}

function forcedStarts(frames: number, fps: number): number[] {
  const starts = [0];
  for (let seconds = FIRST_PART_SECONDS; ; seconds = Math.min(seconds * GROWTH, LONGEST_PART_SECONDS)) {
    const next = starts.at(-1)! + Math.round(seconds * fps);
    // A short remainder is not worth another start of ffmpeg.
    if (next + FIRST_PART_SECONDS * fps > frames) return starts;
    starts.push(next);
  }
}
