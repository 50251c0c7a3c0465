import type { TimeRange, Word } from '../../text/word.ts';
import { spokenLength } from '../align/spread-words.ts';
import { joinRanges, overlap } from '../sound/ranges.ts';

/** A shorter pause may lie inside a word. */
const PAUSE_MS = 160;
/** A word is extended by at most this much to the edge of its speech run. Sound further out is not part of it. */
const REACH_MS = 500;
const SHORTEST_MS = 40;
const LONGEST_MS_PER_LETTER = 400;
/** Whisper's attention moves to the next word before a pause, so overlap with the run after the pause weighs more. */
const LATER_BIAS = 1.5;

/** Whisper counts a pause as part of a word. This takes pauses out, and moves words out to the edges of the sound. */
export function snapToSpeech(words: Word[], speech: TimeRange[]): Word[] {
  const runs = joinRanges(speech, PAUSE_MS);
  const homes = words.map((word) =>
    runs.reduce((best, run) => {
      const [earlier, later] = [overlap(word, best), overlap(word, run)];
      return (later > 0 ? later * LATER_BIAS : later) > earlier ? run : best;
    }),
  );
  const snapped = words.map((word, index) => {
    const run = homes[index]!;
    if (overlap(word, run) < -REACH_MS) return { ...word };
    const opens = homes[index - 1] !== run && word.startMs - run.startMs < REACH_MS;
    const closes = homes[index + 1] !== run && run.endMs - word.endMs < REACH_MS;
    const inside = (ms: number): number => Math.min(run.endMs, Math.max(run.startMs, ms));
    return {
      ...word,
      startMs: opens ? run.startMs : inside(word.startMs),
      endMs: closes ? run.endMs : inside(word.endMs),
    };
  });

  snapped.forEach((word, index) => {
    const previous = snapped[index - 1];
    word.startMs = Math.round(Math.max(word.startMs, (previous?.startMs ?? -Infinity) + SHORTEST_MS));
    const longestMs = spokenLength(word.text) * LONGEST_MS_PER_LETTER;
    word.endMs = Math.round(
      Math.min(Math.max(word.endMs, word.startMs + SHORTEST_MS), word.startMs + longestMs),
    );
    if (!previous) return;
    // Within a run, the time that was aligned to punctuation goes to the word before it.
    const isFluent = homes[index - 1] === homes[index] && word.startMs - previous.endMs < PAUSE_MS;
    if (isFluent || previous.endMs > word.startMs) previous.endMs = word.startMs;
  });
  return snapped;
}
