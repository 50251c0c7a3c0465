const CLOCK = /^([-+])?(?:(\d{1,4}):)?(\d{1,5}):(\d{1,2})(?:[.,](\d{1,9}))?$/;

/** Milliseconds of `1:02:03.456` or `02:03,4`. */
export function parseClock(text: string): number | undefined {
  const match = CLOCK.exec(text.trim());
  if (!match) return undefined;
  const [, sign, hours = 0, minutes, seconds, fraction = ''] = match;
  const whole = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  const ms = whole * 1000 + (Number(fraction) * 1000) / 10 ** fraction.length;
  return Math.round(sign === '-' && ms > 0 ? -ms : ms);
}

export const pad = (value: number, digits = 2): string => String(value).padStart(digits, '0');

/** `01:02:03.456`, rounded to `decimals` places. */
export function formatClock(ms: number, { decimals = 3, point = '.', hourDigits = 2 } = {}): string {
  const perSecond = 10 ** decimals;
  const units = Math.round((Math.max(0, ms) * perSecond) / 1000);
  const seconds = Math.floor(units / perSecond);
  const whole = `${pad(Math.floor(seconds / 3600), hourDigits)}:${pad(Math.floor(seconds / 60) % 60)}:${pad(seconds % 60)}`;
  return decimals > 0 ? `${whole}${point}${pad(units % perSecond, decimals)}` : whole;
}

/** 23.976, 29.97 and 59.94 stand for rates of exactly 1000/1001 of a whole number. */
export function exactFps(fps: number): number {
  const ntsc = (Math.round(fps) * 1000) / 1001;
  return Math.abs(fps - ntsc) < 0.005 && !Number.isInteger(fps) ? ntsc : fps;
}
