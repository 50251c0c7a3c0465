import { isHeard } from '../clip/words/clip-words.ts';
import type { TimeRange, Word } from '../text/word.ts';

/** The air that a moved edge leaves around its word, where the next word allows. */
const AIR_MS = 120;

/**
 * A segment that was cut around words at guessed times, with its edges moved to hold the same words at their true
 * times. An edge that already does stays. `guessed` and `timed` are the same words.
 */
export function followWords<Segment extends TimeRange>(
  segment: Segment,
  guessed: Word[],
  timed: Word[],
): Segment {
  const from = guessed.findIndex((word) => isHeard(word, segment));
  const to = guessed.findLastIndex((word) => isHeard(word, segment));
  if (from < 0 || guessed.length !== timed.length) return segment;
  const [first, last] = [timed[from]!, timed[to]!];
  const [earliest, latest] = [timed[from - 1]?.endMs ?? 0, timed[to + 1]?.startMs ?? Infinity];
  const keepsStart = earliest <= segment.startMs && segment.startMs <= first.startMs;
  const keepsEnd = last.endMs <= segment.endMs && segment.endMs <= latest;
  const startMs = keepsStart
    ? segment.startMs
    : Math.min(first.startMs, Math.max(earliest, first.startMs - AIR_MS));
  const endMs = keepsEnd ? segment.endMs : Math.max(last.endMs, Math.min(latest, last.endMs + AIR_MS));
  return endMs > startMs ? { ...segment, startMs, endMs } : segment;
}
