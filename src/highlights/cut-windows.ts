import type { TimeRange } from '../text/word.ts';
import type { Analysis, Span } from './analysis/analyze.ts';
import type { Settings } from './select-options.ts';

/** Where one cut may go: at the word itself, or `leadMs` (by choice) to `roomMs` (at most) away from it. */
export type CutWindow = {
  wordMs: number;
  /** -1 for a start, whose lead goes earlier, and 1 for an end. */
  direction: -1 | 1;
  leadMs: number;
  roomMs: number;
  /** How far the sound may take the cut, which is further than `roomMs` where the word's time is a guess. */
  reachMs: number;
};
export type CutWindows = (span: Span) => [CutWindow, CutWindow];

const LEAD_IN_MS = 200;
const LEAD_OUT_MS = 400;
/** Longer silences feel like a fault. */
const LONGEST_LEAD_IN_MS = 800;
const LONGEST_LEAD_OUT_MS = 1500;
/** Rounding both ends of a segment to frames at 23 per second changes its length by less than this. */
const ROUNDING_MS = 45;

/** A cut takes at most half of the pause it is in, so that neighbouring clips never overlap. */
export function cutWindows(
  { sentences, timedStart }: Analysis,
  { exclude, durationMs = Infinity }: Pick<Settings, 'exclude' | 'durationMs'>,
): CutWindows {
  const window = (wordMs: number, direction: -1 | 1, pauseMs: number, guessedMs: number): CutWindow => {
    const [leadMs, longestMs] =
      direction < 0 ? [LEAD_IN_MS, LONGEST_LEAD_IN_MS] : [LEAD_OUT_MS, LONGEST_LEAD_OUT_MS];
    const walls =
      direction < 0 ? [0, ...exclude.map((a) => a.endMs)] : [durationMs, ...exclude.map((a) => a.startMs)];
    const freeMs = Math.min(
      longestMs,
      ...walls.map((ms) => (ms - wordMs) * direction).filter((ms) => ms >= 0),
    );
    const within = (ms: number): number => Math.floor(Math.max(0, Math.min(freeMs, ms)));
    const roomMs = within(pauseMs / 2);
    return {
      wordMs,
      direction,
      leadMs: Math.min(leadMs, roomMs),
      roomMs,
      reachMs: within(pauseMs / 2 + guessedMs),
    };
  };
  // A third of the next word is too little for it to be captioned.
  const thirdOf = (word?: TimeRange): number => (word ? Math.min(250, (word.endMs - word.startMs) / 3) : 0);

  const starts = sentences.map(({ startMs }, at) => {
    const before = sentences[at - 1];
    const guessedMs = timedStart[at] ? 0 : thirdOf(before?.words.at(-1));
    return window(Math.max(0, Math.floor(startMs)), -1, startMs - (before?.endMs ?? -Infinity), guessedMs);
  });
  const ends = sentences.map(({ endMs }, at) => {
    const next = sentences[at + 1];
    const guessedMs = timedStart[at + 1] ? 0 : thirdOf(next?.words[0]);
    // With no known length, nothing is known to exist after the last word.
    const pauseMs = next ? next.startMs - endMs : durationMs === Infinity ? 0 : Infinity;
    return window(Math.min(Math.ceil(endMs), durationMs), 1, pauseMs, guessedMs);
  });
  return ({ first, last }) => [starts[first]!, ends[last]!];
}

/** A clip's length from word to word, plus the given lead at each cut. */
export const lengthWith = (windows: CutWindow[], lead?: 'leadMs' | 'roomMs'): number =>
  windows.reduce((sum, window) => sum + window.wordMs * window.direction + (lead ? window[lead] : 0), 0);

/** The lengths that stay between `min` and `max` once a clip of so many segments is rounded to frames. */
export function safeLengths({ min, max }: Pick<Settings, 'min' | 'max'>, segments: number): [number, number] {
  const marginMs = Math.min(ROUNDING_MS * segments, (max - min) * 500);
  return [Math.round(min * 1000 + marginMs), Math.round(max * 1000 - marginMs)];
}

/** Whether these cuts can make a clip of an allowed length, with at least half of their lead-in and lead-out. */
export function fits(windows: CutWindow[], bounds: Pick<Settings, 'min' | 'max'>): boolean {
  const [shortestMs, longestMs] = safeLengths(bounds, windows.length / 2);
  const tightMs = (lengthWith(windows) + lengthWith(windows, 'leadMs')) / 2;
  return tightMs <= longestMs && lengthWith(windows, 'roomMs') >= shortestMs;
}
