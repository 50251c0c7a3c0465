import type { TimeRange, Word } from '../../text/word.ts';
import { formatClock } from '../../transcript/clock.ts';
import { joinRanges, lengthOf, within } from '../sound/ranges.ts';

/** Speech on both sides of a shorter pause is one stretch. */
const PAUSE_MS = 1000;
/** A viewer does not miss the captions of a shorter stretch. */
const NOTICED_MS = 1500;
const LISTED = 8;

/** The stretches of speech that gave no words, without what the words beside them cover after all. */
export function unheardSpeech(failed: TimeRange[], words: Word[]): TimeRange[] {
  const covered = joinRanges(words, PAUSE_MS);
  const gaps = [...covered, undefined].map((next, index) => ({
    startMs: covered[index - 1]?.endMs ?? 0,
    endMs: next?.startMs ?? Infinity,
  }));
  return joinRanges(failed, PAUSE_MS)
    .flatMap((stretch) => within(gaps, stretch))
    .filter((stretch) => lengthOf(stretch) >= NOTICED_MS);
}

export function describeUnheard(stretches: TimeRange[]): string {
  const clock = (ms: number): string => formatClock(ms, { decimals: 1, hourDigits: 1 }).replace(/^0:0?/, '');
  const times = stretches.slice(0, LISTED).map(({ startMs, endMs }) => `${clock(startMs)}-${clock(endMs)}`);
  const more = stretches.length > LISTED ? ` and in ${stretches.length - LISTED} more places` : '';
  return (
    `No words could be made out in the speech at ${times.join(', ')}${more}, so it has no captions.\n` +
    'People may be talking at once. Try a larger options.model, or add the words by hand.'
  );
}
