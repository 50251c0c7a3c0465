import type { TimeRange } from '../text/word.ts';
import type { Levels } from '../media/decode/read-levels.ts';

/** Long enough to take a shot in, and short enough to keep a reel moving. */
const LONGEST_SCENE_MS = 4000;
/** Anything shorter is a flash, or a frame of a wipe. */
const SHORTEST_SCENE_MS = 500;
/** A scene is as loud as its loudest half second, and nothing is quieter than a still room. */
const MOMENT_MS = 500;
const SILENT_DECIBELS = -60;
/** In decibels: what a second scene from one shot must make up, and what lying far from all the others is worth. */
const SAME_SHOT_COST = 6;
const SPREAD_WORTH = 4;

type Scene = TimeRange & { shot: TimeRange; decibels: number; apartMs: number };

/** The loudest and most varied stretches of some shots, in source order, which together last up to `lengthMs`. */
export function chooseScenes(shots: TimeRange[], levels: Levels, lengthMs: number): TimeRange[] {
  const long = shots.filter(({ startMs, endMs }) => endMs - startMs >= SHORTEST_SCENE_MS);
  const left = new Set((long.length > 0 ? long : shots).flatMap((shot) => scenesOf(shot, levels)));
  const wholeMs = (shots.at(-1)?.endMs ?? 0) - (shots[0]?.startMs ?? 0);
  const evenGapMs = (wholeMs * LONGEST_SCENE_MS) / lengthMs;
  const used = new Set<TimeRange>();
  const worth = ({ decibels, shot, apartMs }: Scene): number =>
    decibels - (used.has(shot) ? SAME_SHOT_COST : 0) + SPREAD_WORTH * (1 - 1 / (1 + apartMs / evenGapMs));

  const chosen: Scene[] = [];
  let missingMs = Math.floor(lengthMs);
  while (missingMs > 0 && left.size > 0) {
    const best = [...left].reduce((a, b) => (worth(b) > worth(a) ? b : a));
    left.delete(best);
    used.add(best.shot);
    for (const scene of left) scene.apartMs = Math.min(scene.apartMs, Math.abs(scene.startMs - best.startMs));
    chosen.push(best);
    missingMs -= best.endMs - best.startMs;
  }
  return shortened(joined(chosen), Math.max(0, -missingMs));
}

function scenesOf(shot: TimeRange, { startMs: originMs, stepMs, decibels }: Levels): Scene[] {
  const count = Math.ceil((shot.endMs - shot.startMs) / LONGEST_SCENE_MS);
  const edgeMs = (index: number): number =>
    Math.round(shot.startMs + ((shot.endMs - shot.startMs) * index) / count);
  return Array.from({ length: count }, (_, index) => {
    const [startMs, endMs] = [edgeMs(index), edgeMs(index + 1)];
    const heard = decibels
      .slice((startMs - originMs) / stepMs, (endMs - originMs) / stepMs)
      .sort((a, b) => b - a);
    const moment = heard[Math.min(heard.length - 1, MOMENT_MS / stepMs)] ?? SILENT_DECIBELS;
    return { startMs, endMs, shot, decibels: Math.max(SILENT_DECIBELS, moment), apartMs: Infinity };
  });
}

/** Neighbours in one shot play as one. */
function joined(scenes: Scene[]): TimeRange[] {
  const ranges: TimeRange[] = [];
  scenes
    .toSorted((a, b) => a.startMs - b.startMs)
    .forEach(({ startMs, endMs, shot }, at, all) => {
      if (all[at - 1]?.shot === shot && all[at - 1]!.endMs === startMs) ranges.at(-1)!.endMs = endMs;
      else ranges.push({ startMs, endMs });
    });
  return ranges;
}

/** Every range gives up its share, so that none is left as a flash. */
function shortened(ranges: TimeRange[], byMs: number): TimeRange[] {
  const totalMs = ranges.reduce((sum, { startMs, endMs }) => sum + endMs - startMs, 0);
  return ranges.map(({ startMs, endMs }) => ({
    startMs,
    endMs: endMs - Math.round(((endMs - startMs) * byMs) / totalMs),
  }));
}
