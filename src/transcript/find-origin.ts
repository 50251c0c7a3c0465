import type { Transcript } from './transcript.ts';

/** What a transcript's clock showed at the recording's start. */
export type Origin = { ms: number; kind: 'timecode' | 'hour' | 'time of day' };

const HOUR_MS = 3_600_000;
/** Speech starts within this of a programme's start, and no recording's own times start later by chance. */
const LEAD_MS = 600_000;
/** Subtitles run on a little past the end, and a word's guessed time may too. */
const SLACK = { ms: 5000, share: 0.1 };

/** Where a transcript's times start, if they count a timecode or the time of day and not the recording's length. */
export function findOrigin(
  { words, format }: Transcript,
  { durationMs, timecodeMs }: { durationMs: number; timecodeMs?: number },
): Origin | undefined {
  if (words.length === 0) return undefined;
  const [firstMs, lastMs] = [words[0]!.startMs, words.at(-1)!.startMs];
  const fitsFrom = (ms: number): boolean =>
    firstMs > ms - 1000 &&
    firstMs - ms < durationMs &&
    lastMs - ms < durationMs * (1 + SLACK.share) + SLACK.ms;
  const fitsAsItIs = firstMs < durationMs && lastMs < durationMs + SLACK.ms;
  if (
    timecodeMs &&
    fitsFrom(timecodeMs) &&
    (!fitsAsItIs || (timecodeMs >= LEAD_MS && firstMs - timecodeMs < LEAD_MS))
  )
    return { ms: timecodeMs, kind: 'timecode' };
  if (fitsAsItIs || firstMs < HOUR_MS || firstMs >= 24 * HOUR_MS) return undefined;

  // Editors start a timeline at 01:00:00:00, and broadcasters at 10:00:00:00. Meeting tools write whole seconds.
  const hourMs = firstMs - (firstMs % HOUR_MS);
  const mayBeClock =
    ['txt', 'csv', 'tsv', 'tmp'].includes(format) && firstMs % 1000 === 0 && hourMs > HOUR_MS;
  if (!mayBeClock && firstMs - hourMs < LEAD_MS && fitsFrom(hourMs)) return { ms: hourMs, kind: 'hour' };
  return firstMs >= durationMs && fitsFrom(firstMs) ? { ms: firstMs, kind: 'time of day' } : undefined;
}
