import { parseClock } from '../clock.ts';
import type { Timing } from './timed-blocks.ts';

const TIME = '-?\\d{1,5}(?:[:.] ?\\d{1,2}){1,2}(?:[,.:] ?\\d{1,9})?|\\d{1,7}[.,]\\d{3}';
const TIMING = new RegExp(
  `^(?:\\d{1,9}[ \\t]+)?(${TIME})\\s*(?:[-–—]{1,3} ?(?:>|&gt;)|→)\\s*(${TIME})(?:\\s+(.*))?$`,
);
const MEANT_AS_TIMING = [
  /^\S{0,16}\d[:.,]\d\S{0,16}\s{0,9}-->/,
  /^\S{0,16}\d:\S{1,16}\s{0,9}->/,
  /^\S{0,20}\s{0,9}-->\s{0,9}\S{0,9}\d:\d/,
  /^\S{1,3}:\S\S:\S{2,8} -->/,
  /^\d+:\d\d:\d\d[,.]\d{1,3}(?:[\s-]+[\d:,.]*)?$/,
];

/** The `start --> end` line of SRT and WebVTT. */
export function arrowTiming(line: string): Timing | null | undefined {
  // A word joiner, which our writers put before text that looks like times, marks a line as text.
  if (!/:|-->/.test(line) || line.startsWith('\u2060')) return undefined;
  const match = TIMING.exec(line);
  if (!match) return MEANT_AS_TIMING.some((pattern) => pattern.test(line.slice(0, 200))) ? null : undefined;
  const [startMs, endMs] = [match[1]!, match[2]!].map(parseTime);
  return startMs === undefined || endMs === undefined ? null : { startMs, endMs, settings: match[3] };
}

function parseTime(time: string): number | undefined {
  if (/^\d+[.,]\d{3}$/.test(time)) return Number(time.replace(/[.,]/, ''));
  return parseClock(time.replaceAll(' ', '').replace(/^(-?\d+)[:.](\d+)[:.](\d+)[:.,]/, '$1:$2:$3.'));
}
