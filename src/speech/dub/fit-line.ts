import type { TimeRange } from '../../text/word.ts';

export type Fit = {
  startMs: number;
  speed: number;
  /** How far the line overruns its available time, even at this speed. */
  overMs: number;
};

/** Faster speech is hard to follow. */
export const MAX_SPEED = 1.5;
/** Left between two lines where there is time. */
const BREATH_MS = 60;
/** A line waits this long for the one before to end, and no longer, so that delays never add up. */
const MAX_DELAY_MS = 200;

/** When and how fast to say a line of this length. `room` is its cue plus the pause after it. */
export function fitLine(lengthMs: number, room: TimeRange, previousEndMs: number): Fit {
  const startMs = Math.max(room.startMs, Math.min(previousEndMs, room.startMs + MAX_DELAY_MS));
  const speed = Math.min(MAX_SPEED, Math.max(1, lengthMs / Math.max(1, room.endMs - BREATH_MS - startMs)));
  return { startMs, speed, overMs: Math.max(0, Math.round(startMs + lengthMs / speed - room.endMs)) };
}
