import { toFps, type FrameRate } from '../clip/time/frame-rate.ts';
import { pad } from '../transcript/clock.ts';

/** How frames are numbered. Drop-frame skips labels, never frames, so that 29.97 keeps up with the clock. */
export type Counting = { rate: FrameRate; dropFrame: boolean };

/** The frames in a second of timecode: 30 at 29.97. */
export const timebase = (rate: FrameRate): number => Math.round(toFps(rate));
export const isNtsc = (rate: FrameRate): boolean => rate.denominator === 1001;
export const canDropFrames = (rate: FrameRate): boolean => isNtsc(rate) && timebase(rate) % 30 === 0;

/** The labels left out at the start of each minute but every tenth: 2 at 29.97, and 4 at 59.94. */
const skipped = ({ rate, dropFrame }: Counting): number => (dropFrame ? timebase(rate) / 15 : 0);

/** `01:02:03:04`, with `;` before the frames if it is drop-frame. It starts again after 24 hours. */
export function formatTimecode(frame: number, counting: Counting): string {
  const [base, skip] = [timebase(counting.rate), skipped(counting)];
  const perMinute = base * 60 - skip;
  const perTenMinutes = perMinute * 10 + skip;
  const minutesIn = Math.floor(Math.max(0, (frame % perTenMinutes) - skip) / perMinute);
  const label = frame + skip * (9 * Math.floor(frame / perTenMinutes) + minutesIn);
  const seconds = Math.floor(label / base);
  const clock = [Math.floor(seconds / 3600) % 24, Math.floor(seconds / 60) % 60, seconds % 60];
  return `${clock.map((part) => pad(part)).join(':')}${counting.dropFrame ? ';' : ':'}${pad(label % base)}`;
}

/** The frame that a timecode names, and whether its separator says drop-frame. */
export function readTimecode(text: string, rate: FrameRate): (Counting & { frame: number }) | undefined {
  if (!/^\d\d[:;]\d\d[:;]\d\d[:;.]\d{2,3}$/.test(text)) return undefined;
  const [hours = 0, minutes = 0, seconds = 0, frames = 0] = text.split(/\D/).map(Number);
  const counting = { rate, dropFrame: /[;.]/.test(text) && canDropFrames(rate) };
  const allMinutes = hours * 60 + minutes;
  const label = (allMinutes * 60 + seconds) * timebase(rate) + frames;
  return { ...counting, frame: label - skipped(counting) * (allMinutes - Math.floor(allMinutes / 10)) };
}
