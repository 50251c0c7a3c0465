import { formatClock, parseClock } from '../transcript/clock.ts';

/** "1:23.4", with hours only where there are some. */
export const timeText = (ms: number, decimals = 0): string =>
  formatClock(ms, { decimals, hourDigits: 1 }).replace(/^0:0?/, '');

/** Milliseconds of seconds or a clock time, as a person types them. */
export const parseTime = (text: string): number | undefined =>
  /^\d*[.,]?\d+$/.test(text)
    ? Math.round(Number(text.replace(',', '.')) * 1000)
    : /^\d/.test(text)
      ? parseClock(text)
      : undefined;
