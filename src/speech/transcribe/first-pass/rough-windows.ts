import { lastAtOrBefore } from '../../../clip/time/last-at-or-before.ts';
import type { TimeRange, Word } from '../../../text/word.ts';
import { overlap } from '../../sound/ranges.ts';
import { boundsOf, type Window } from '../plan-windows.ts';

/** A window with a transcript's words for it. `isWanted` tells that it has to be heard again. */
export type Slice = { window: Window; words: Word[]; isWanted: boolean };

/** Shares words out among windows, and marks those that reach into the ranges and have rough words there, or none. */
export function roughWindows(windows: Window[], words: Word[], ranges: TimeRange[]): Slice[] {
  const bounds = windows.map(boundsOf);
  const shares = windows.map((): Word[] => []);
  for (const word of words) {
    const before = lastAtOrBefore(bounds, word.startMs, ({ startMs }) => startMs);
    const [earlier, later] = [bounds[before], bounds[before + 1]];
    const isLater = !earlier || (later && overlap(word, later) > overlap(word, earlier));
    shares[isLater ? before + 1 : before]!.push(word);
  }
  const isAsked = (stretch: TimeRange): boolean => ranges.some((range) => overlap(range, stretch) >= 0);
  return windows.map((window, index) => {
    const own = shares[index]!;
    const rough = own.filter((word) => word.rough);
    const isWanted =
      (rough.length > 0 || own.length === 0) && (isAsked(bounds[index]!) || rough.some(isAsked));
    return { window, words: own, isWanted };
  });
}
