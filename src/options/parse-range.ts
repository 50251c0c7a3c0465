import type { TimeRange } from '../text/word.ts';
import { InputError } from '../errors.ts';

const TIME = /^(?:(?:(\d+):)?(\d+):)?(\d+(?:[.,]\d*)?|\.\d+)s?$/;
const HOW = 'Write START-END in seconds or clock times, such as 83.9-96.4 or 1:23-1:36.';

/** Seconds or a clock time, in milliseconds. */
export function parseTime(text: string): number | undefined {
  const [, hours, minutes, rest] = TIME.exec(text) ?? [];
  const seconds = Number(rest?.replace(',', '.'));
  const ms = Math.round((Number(hours ?? 0) * 3600 + Number(minutes ?? 0) * 60 + seconds) * 1000);
  const overflows =
    (minutes !== undefined && seconds >= 60) || (hours !== undefined && Number(minutes) >= 60);
  return Number.isSafeInteger(ms) && !overflows ? ms : undefined;
}

/** Reads "83.9-96.4", "1:23-1:36" or "1:02:03-1:02:30.5". `flag` is named in an error. */
export function parseRange(text: string, flag = '--range'): TimeRange {
  const sides = text.split(/[-–—]/).map((side) => side.trim());
  if (sides.length !== 2 || sides.includes(''))
    throw new InputError(`${flag} "${text}" is not a range.\n${HOW}`);
  const [startMs, endMs] = sides.map((side) => {
    const ms = parseTime(side);
    if (ms === undefined) throw new InputError(`${flag} "${text}": "${side}" is not a time.\n${HOW}`);
    return ms;
  }) as [number, number];
  if (endMs <= startMs) {
    throw new InputError(
      `${flag} "${text}" does not end after it starts.\nGive the start first, then the end (not the length).`,
    );
  }
  return { startMs, endMs };
}
