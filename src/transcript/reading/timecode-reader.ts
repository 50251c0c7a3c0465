import { exactFps, parseClock } from '../clock.ts';
import type { ReadContext } from './draft.ts';

/** Milliseconds of `01:02:03:04`, whose last part counts frames. */
export type TimecodeReader = (text: string) => number | undefined;

export const TIMECODE = /^(\d\d?[:;]\d\d[:;]\d\d)[:;](\d\d)$/;
const ANY_TIMECODE = /(?<![\d:;])\d\d?[:;]\d\d[:;]\d\d[:;](\d\d)(?![\d:])/g;
const RATES = [24, 25, 30, 48, 50, 60, 100];
/** Among this many timecodes the last frame of a second all but surely occurs, and so gives the rate away. */
const TELLING_COUNT = 200;

/** Reads the timecodes of a file, at a frame rate that its frame numbers allow. */
export function timecodeReader(file: string, context: ReadContext): TimecodeReader {
  let firstMs: number | undefined;
  return (text) => {
    const match = TIMECODE.exec(text.trim());
    if (!match) return undefined;
    const rate = (context.timecodeFps ??= chooseRate(file, context));
    const ms = parseClock(match[1]!.replaceAll(';', ':'))! + (Number(match[2]) * 1000) / Math.round(rate);
    // At 23.976 or 29.97, timecode runs 3.6 s an hour slow unless it drops frames, which semicolons show.
    const pace = text.includes(';') ? 1 : Math.round(rate) / rate;
    firstMs ??= ms;
    return Math.round(firstMs + (ms - firstMs) * pace);
  };
}

function chooseRate(file: string, { fps, recordingFps, warn }: ReadContext): number {
  const frames = Array.from(file.matchAll(ANY_TIMECODE), (match) => Number(match[1]));
  const highest = frames.reduce((a, b) => Math.max(a, b), 0);
  const allows = (rate: number): boolean => highest < Math.round(rate);
  if (fps && allows(fps)) return exactFps(fps);

  const shown = frames.length >= TELLING_COUNT ? RATES.find(allows) : undefined;
  const fits = recordingFps && allows(recordingFps) && (!shown || shown === Math.round(recordingFps));
  const rate = fits ? recordingFps : (shown ?? [30, 50, 60].find(allows) ?? 100);
  if (fps)
    warn(
      `it has frame ${highest}, which rules out ${fps} frames a second, so it was read at ${Math.round(rate)}.`,
    );
  else if (!fits && !shown)
    warn(`it counts frames but gives no frame rate, so ${rate} was assumed. Set it with options.fps.`);
  return exactFps(rate);
}
