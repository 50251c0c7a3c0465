import { overlap } from '../../clip/time/reel.ts';
import type { Scene } from '../../clip/scene.ts';
import { takeAt, type FrameRange } from '../../clip/time/timeline.ts';
import { findFrameRuns } from './find-frame-runs.ts';
import { planReads, runsByFile } from './plan-reads.ts';

// Each decoder and each chain of filters holds memory for as long as ffmpeg runs. These limits cap that memory.
const MAX_DECODERS = 3;
const MAX_RUNS = 24;

/**
 * Splits a clip into parts, each of which one run of ffmpeg encodes in all aspects. The browser draws one part's
 * sprites while ffmpeg encodes the part before.
 */
export function planParts(scenes: Scene[], forcedStarts: number[]): FrameRange[] {
  const [{ timeline, matte, to: end }] = scenes as [Scene];
  const forced = new Set(forcedStarts);
  const cuts = scenes
    .flatMap((scene) => [...findFrameRuns(scene, scene), ...scene.inserts])
    .map(({ from }) => from);
  const starts = [...new Set([...cuts, ...forced])].sort((a, b) => a - b);
  const runs = starts.map((from, index) => ({
    from,
    to: starts[index + 1] ?? end,
    take: takeAt(scenes[0]!.takes, from),
    pictures: scenes.map((scene) => scene.pictureAt(from)),
  }));

  const parts: (typeof runs)[] = [];
  const rangeOf = (part: typeof runs): FrameRange => ({ from: part[0]!.from, to: part.at(-1)!.to });
  const decoders = (part: typeof runs): number =>
    Math.max(
      ...scenes.map(
        (_, index) =>
          planReads(
            part.flatMap((run) => runsByFile({ ...run, pictures: [run.pictures[index]!] })),
            timeline.fps,
          ).length,
      ),
    ) *
      (matte ? 2 : 1) +
    Math.max(
      ...scenes.map(({ inserts }) => inserts.filter((insert) => overlap(insert, rangeOf(part))).length),
    );
  for (const run of runs) {
    const part = parts.at(-1);
    const fits =
      part &&
      !forced.has(run.from) &&
      part.length < MAX_RUNS &&
      decoders([...part, run]) <= Math.max(MAX_DECODERS, decoders([run]));
    if (fits) part.push(run);
    else parts.push([run]);
  }
  return parts.map(rangeOf);
}
