import type { TimeRange } from '../../text/word.ts';
import { lengthOf, totalLength } from '../sound/ranges.ts';
import { WINDOW_MS } from '../whisper/open-network.ts';

/** The stretches of a recording that are concatenated into one input window for Whisper. */
export type Window = TimeRange[];

/** Kept around speech, for soft beginnings and so that a pause still sounds like one. */
const MARGIN_MS = 400;
/** The shortest that a window may be made in order to end at a longer pause. */
const SHORTEST_MS = WINDOW_MS * 0.7;

/** Packs the speech into Whisper's windows, each ending at a pause, and leaves the rest of the sound out. */
export function planWindows(speech: TimeRange[], bounds: TimeRange): Window[] {
  const pauseAfter = (index: number): number =>
    (speech[index + 1]?.startMs ?? Infinity) - (speech[index]?.endMs ?? -Infinity);
  const pieces = speech.map(({ startMs, endMs }, index) => ({
    startMs: Math.max(bounds.startMs, startMs - Math.min(MARGIN_MS, pauseAfter(index - 1) / 2)),
    endMs: Math.min(bounds.endMs, endMs + Math.min(MARGIN_MS, pauseAfter(index) / 2)),
  }));

  const windows: Window[] = [];
  for (let from = 0; from < pieces.length;) {
    let last = from;
    for (let [next, length] = [from + 1, lengthOf(pieces[from]!)]; next < pieces.length; next++) {
      if ((length += lengthOf(pieces[next]!)) > WINDOW_MS) break;
      const isShort = totalLength(pieces.slice(from, last + 1)) < SHORTEST_MS;
      if (isShort || pauseAfter(next) >= pauseAfter(last)) last = next;
    }
    windows.push(pieces.slice(from, last + 1));
    from = last + 1;
  }
  return windows;
}

/** Converts a time in a window's concatenated audio to source time. */
export function sourceTime(window: Window, ms: number): number {
  for (const piece of window) {
    if (ms < lengthOf(piece)) return piece.startMs + ms;
    ms -= lengthOf(piece);
  }
  return window.at(-1)!.endMs;
}

export const boundsOf = (window: Window): TimeRange => ({
  startMs: window[0]!.startMs,
  endMs: window.at(-1)!.endMs,
});
