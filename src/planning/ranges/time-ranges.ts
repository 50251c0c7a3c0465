import { toFps, type FrameRate } from '../../clip/time/frame-rate.ts';
import { readTimecode } from '../../export/timecode.ts';
import type { JobOptions } from '../../job.ts';
import type { TimeRange } from '../../text/word.ts';
import { formatClock } from '../../transcript/clock.ts';
import { looseTime } from '../../transcript/reading/loose-times.ts';
import { createReadContext, quote } from '../../transcript/reading/read-context.ts';
import { TIMECODE } from '../../transcript/reading/timecode-reader.ts';
import type { RangeRow, RangeSheet } from './read-ranges.ts';

export type TimedRow = TimeRange & Pick<RangeRow, 'title' | 'hook' | 'template' | 'line'>;

export type Clock = {
  name: string;
  durationMs: number;
  /** Unknown for sound alone. */
  rate?: FrameRate;
  /** The recording's own first timecode. */
  timecode?: string;
};

/** People round the length of a recording up when they type it. */
export const END_TOLERANCE_MS = 500;
const HOUR_TIMECODE = '01:00:00:00';
const HOW = 'Write seconds or a clock time, such as 83.9 or 1:23.';

/** The rows of a sheet in the recording's own time. Markers that have no length are left out. */
export function timeRanges(sheet: RangeSheet, clock: Clock, { onWarning }: JobOptions): TimedRow[] {
  const { fail, warn } = createReadContext({ name: sheet.file, onWarning });
  const toMs = (text: string, msPerUnit: number, line: () => number): number => {
    const frames = /^(\d+)f$/.exec(text)?.[1];
    if (frames || TIMECODE.test(text)) {
      const rate =
        clock.rate ??
        fail(`${text} counts frames, and ${clock.name} has none`, 'Give the rate with options.fps.', line);
      if (!frames && Number(text.slice(-2)) >= Math.round(toFps(rate)))
        fail(
          `${text} has more frames than a second of ${clock.name}`,
          "Give the timeline's rate with options.fps.",
          line,
        );
      const frame = frames ? Number(frames) : readTimecode(text.padStart(11, '0'), rate)!.frame;
      return (frame * 1000) / toFps(rate);
    }
    const time = /:[6-9]\d/.test(text)
      ? undefined
      : looseTime(
          text.replace(
            /^(\d+):(\d\d:\d\d) ?AM$/i,
            (_, hour: string, rest: string) => `${Number(hour) % 12}:${rest}`,
          ),
          msPerUnit,
        );
    if (time && time.value >= 0) return time.value * time.msPerUnit!;
    return fail(text ? `${quote(text)} is not a time` : 'the row has no start', HOW, line);
  };

  const timed = sheet.rows.map(({ start, end, duration, title, hook, template, line }): TimedRow => {
    const startMs = toMs(start, sheet.msPerUnit.time, line);
    const endMs = end
      ? toMs(end, sheet.msPerUnit.time, line)
      : startMs + (duration ? toMs(duration, sheet.msPerUnit.duration, line) : 0);
    if (endMs < startMs)
      fail(
        `it ends at ${end}, before it starts at ${start}`,
        'Give the end, or head the column "duration".',
        line,
      );
    return { startMs, endMs, title, hook, template, line };
  });
  const rows = timed.filter(({ startMs, endMs }) => endMs > startMs);
  if (rows.length === 0)
    fail('no row has a length', 'Give each an end. In an editor, give the markers a duration.');
  for (const { line } of timed.filter((row) => !rows.includes(row)))
    warn(`line ${line()} marks a moment and has no end, so it makes no clip.`);

  const fits = (each: TimeRange): boolean =>
    each.startMs >= 0 && each.startMs < clock.durationMs && each.endMs <= clock.durationMs + END_TOLERANCE_MS;
  const moved = (change: (ms: number) => number): TimedRow[] =>
    rows.map((row) => ({
      ...row,
      startMs: Math.round(change(row.startMs)),
      endMs: Math.round(change(row.endMs)),
    }));
  const asWritten = moved((ms) => ms);

  const timecode = sheet.rows.find(({ start }) => TIMECODE.test(start))?.start;
  if (timecode) {
    const hour = timecode.includes(';') ? HOUR_TIMECODE.replaceAll(':', ';') : HOUR_TIMECODE;
    const mayStartLate = sheet.isTimeline || !asWritten.every(fits);
    for (const origin of [clock.timecode, mayStartLate && hour]) {
      const originMs =
        origin && clock.rate && readTimecode(origin, clock.rate) ? toMs(origin, 1, () => 1) : 0;
      const shifted = moved((ms) => ms - originMs);
      if (originMs === 0 || !shifted.every(fits)) continue;
      if (origin !== clock.timecode) warn(`its times were counted from ${origin}, where a timeline starts.`);
      return shifted;
    }
  }
  const late = asWritten.find((row) => !fits(row));
  if (!late) return asWritten;

  // A spreadsheet takes a typed 1:23 for hours and minutes, and saves it as 01:23:00.
  const asMinutes = moved((ms) => ms / 60);
  const isWholeMinutes = sheet.rows.every(({ start, end }) =>
    [start, end].every((text) => /^\d+:\d\d:00(?: ?AM)?$/i.test(text ?? '')),
  );
  if (isWholeMinutes && asMinutes.every(fits)) {
    warn(
      `times such as ${sheet.rows[0]!.end} are past the end of ${clock.name}, so they were read as minutes and seconds.`,
    );
    return asMinutes;
  }
  return fail(
    `it ends at ${formatClock(late.endMs)}, but ${clock.name} ends at ${formatClock(clock.durationMs)}`,
    'Shorten it, or check that this is the right file.',
    late.line,
  );
}
