import { round } from '../statistics.ts';

/** How much a frame differs, in mean levels, from the one before it and from the one `SPAN` frames before. */
export type Change = [sudden: number, lasting: number];

/** Below this, a jump is a blink of the encoder or a bullet appearing on a slide. */
const MIN_CHANGE = 3;
/** A cut stands alone; fast motion changes the neighbouring frames too. */
const MIN_CONTRAST = 2.5;
/** A change this large is a new picture even amid motion, so it need stand out less. */
const LARGE_CHANGE = 20;
const LARGE_CONTRAST = 1.6;
const NEIGHBOUR_SECONDS = 0.17;
/** A cut may pass through this many blended or black frames. A flash may last as long, but then it is undone. */
const PASSING_FRAMES = 3;
const SPAN = PASSING_FRAMES + 1;

/** Gives a function that measures each miniature against those it was given before. */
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

/** For the newest frames, whose successors are not measured yet. It errs towards yes. */
export const mayBeCut = (changes: Change[], frame: number, fps: number): boolean =>
  changes[frame]![0] > 2 * LARGE_CHANGE || isCut(changes, frame, fps);

/** The frames that open a new shot, counted as `changes` is. */
export const findCuts = (changes: Change[], fps: number): number[] =>
  [...changes.keys()].filter((frame) => isCut(changes, frame, fps));
