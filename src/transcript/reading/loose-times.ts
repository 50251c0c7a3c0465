import { parseClock } from '../clock.ts';
import { textWidth } from '../cues/wrap-lines.ts';

/** A time whose unit the file may not state. `msPerUnit` is missing for a bare number. */
export type LooseTime = { value: number; msPerUnit?: number };

const UNITS: Record<string, number> = { ms: 1, s: 1000, sec: 1000 };

/** Reads 1.5, "1,5", "1.5s", "0:01.500", "PT1.5S" and `{ seconds, nanos }`. */
export function looseTime(raw: unknown, msPerUnit?: number): LooseTime | undefined {
  if (typeof raw === 'number') return Number.isFinite(raw) ? { value: raw, msPerUnit } : undefined;
  if (typeof raw === 'object' && raw !== null && !Array.isArray(raw)) {
    const { seconds = 0, nanos = 0, ...others } = raw as Record<string, unknown>;
    return Object.keys(others).length > 0 || typeof seconds === 'object' || typeof nanos === 'object'
      ? undefined
      : looseTime(Number(seconds) + Number(nanos) / 1e9, 1000);
  }
  if (typeof raw !== 'string' || raw.length > 40) return undefined;
  // Nearly every time is a plain number, which need not wait for the patterns below.
  if ((msPerUnit === 1 ? /^\d+$/ : /^\d+(?:\.\d+)?$/).test(raw)) return { value: Number(raw), msPerUnit };
  const text = raw.normalize('NFKC').trim().replace('−', '-');
  // In milliseconds, "1,234" and "1.234" can only be thousands.
  const digits = text.replace(
    msPerUnit === 1 && /^[1-9]\d{0,2}(?:[.,]\d{3})+$/.test(text)
      ? /[.,]/g
      : /(?<=\d)[ '’\u00a0\u202f](?=\d{3})|,(?=\d{3}[.,])|\.(?=\d{3}[.,])/g,
    '',
  );
  const number = /^([-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?)\s?(ms|s|sec)?$/i.exec(digits);
  if (number)
    return looseTime(
      Number(number[1]!.replace(',', '.')),
      UNITS[number[2]?.toLowerCase() ?? ''] ?? msPerUnit,
    );
  const period = /^PT(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/.exec(text);
  if (period)
    return looseTime(
      Number(period[1] ?? 0) * 3600 + Number(period[2] ?? 0) * 60 + Number(period[3] ?? 0),
      1000,
    );
  const clock = parseClock(text);
  return clock === undefined ? undefined : { value: clock, msPerUnit: 1 };
}

/** The unit that a name such as "startMs", "start_seconds" or "offsetInTicks" gives. */
export function unitOfName(name: string): number | undefined {
  if (/(?:ms|millis|milliseconds?)\W*$/i.test(name)) return 1;
  if (/ticks$/i.test(name)) return 1e-4;
  return /(?:secs?|seconds?|[_( ]s)\W*$/i.test(name) ? 1000 : undefined;
}

export type LooseEntry = { text: string; start?: LooseTime; end?: LooseTime; duration?: LooseTime };

/**
 * Whether bare numbers are seconds or milliseconds. Speech takes about 0.07 s, or 70 ms, a letter, and no
 * pace is a thousand times off.
 */
export function guessUnit(entries: LooseEntry[]): number {
  const paces: number[] = [];
  entries.forEach(({ text, start, end, duration }, index) => {
    if (!start || start.msPerUnit !== undefined) return;
    const length = duration?.value ?? ((end ?? entries[index + 1]?.start)?.value ?? 0) - start.value;
    if (length > 0) paces.push(length / Math.max(3, textWidth(text)));
  });
  const median = Float64Array.from(paces).sort()[paces.length >> 1] ?? 0;
  const whole = entries.every(
    ({ start, end }) => Number.isInteger(start?.value ?? 0) && Number.isInteger(end?.value ?? 0),
  );
  return median > (whole ? 4 : 15) ? 1 : 1000;
}

export function timesOf(
  { start, end, duration }: LooseEntry,
  unit: number,
): { startMs?: number; endMs?: number } {
  const ms = (time: LooseTime): number => time.value * (time.msPerUnit ?? start?.msPerUnit ?? unit);
  if (!start) return {};
  const endMs = end ? ms(end) : duration && ms(start) + ms(duration);
  return { startMs: Math.round(ms(start)), endMs: endMs === undefined ? undefined : Math.round(endMs) };
}
