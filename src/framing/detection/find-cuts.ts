import { round } from '../../numbers/statistics.ts';

/** A frame's mean absolute pixel difference from the previous frame, and from the one `SPAN` frames earlier. */
export type Change = [sudden: number, lasting: number];

/** A smaller difference is an encoding artefact, or a bullet appearing on a slide. */
const MIN_CHANGE = 3;
/** A cut's difference must be this many times that of nearby frames. Fast motion changes those frames too. */
const MIN_CONTRAST = 2.5;
/** A difference this large is a new picture even during motion, so it needs a lower ratio. */
const LARGE_CHANGE = 20;
const LARGE_CONTRAST = 1.6;
const NEIGHBOUR_SECONDS = 0.17;
/** A cut may pass through this many blended or black frames. A flash may last as long, but then it is undone. */
const PASSING_FRAMES = 3;
const SPAN = PASSING_FRAMES + 1;

/** Returns a function that compares each miniature with the ones before it. */
export function changeMeter(): (miniature: Uint8Array) => Change {
  let recent: Uint8Array[] = [];
  return (miniature) => {
    const from = (before: Uint8Array = miniature): number => {
      let total = 0;
      for (let at = 0; at < miniature.length; at++) total += Math.abs(miniature[at]! - before[at]!);
      return round(total / miniature.length, 2);
    };
    const change: Change = [from(recent.at(-1)), from(recent[0])];
    recent = [...recent, miniature].slice(-SPAN);
    return change;
  };
}

function isCut(changes: Change[], frame: number, fps: number): boolean {
  const [sudden] = changes[frame]!;
  if (sudden < MIN_CHANGE) return false;
  const reach = Math.round(NEIGHBOUR_SECONDS * fps);
  const settled = frame + PASSING_FRAMES;
  const near = [
    ...changes.slice(Math.max(0, frame - reach), frame),
    ...changes.slice(settled, settled + reach),
  ];
  const motion = Math.max(0, ...near.map(([other]) => other));
  const lasts = (changes[settled]?.[1] ?? sudden) > Math.min(sudden / 2, LARGE_CHANGE);
  return lasts && sudden > motion * (sudden > LARGE_CHANGE ? LARGE_CONTRAST : MIN_CONTRAST);
}

/** A cut test for the newest frames, whose successors are not measured yet. It prefers false positives. */
export const mayBeCut = (changes: Change[], frame: number, fps: number): boolean =>
  changes[frame]![0] > 2 * LARGE_CHANGE || isCut(changes, frame, fps);

/** The indices in `changes` of the frames that start a new shot. */
export const findCuts = (changes: Change[], fps: number): number[] =>
  [...changes.keys()].filter((frame) => isCut(changes, frame, fps));
