import { isHeard } from '../../clip/words/clip-words.ts';
import { lastAtOrBefore } from '../../clip/time/last-at-or-before.ts';
import { capitalise } from '../../text/capitalise.ts';
import { endsSentence } from '../../text/sentences/ends-sentence.ts';
import type { TimeRange, Word } from '../../text/word.ts';

type Tightened = {
  /** What still plays, in source order and without overlaps. */
  kept: TimeRange[];
  /** The words that were to be cut, in order. */
  dropped: TimeRange[];
  /** Where the words' times are guesses: the cues that were shared out among them. */
  cues?: TimeRange[];
};

/** Removes the words that were cut, and moves each of the others into one kept range, so that it shows exactly once. */
export function fitCaptions(captions: Word[], { kept, dropped, cues }: Tightened): Word[] {
  const fitted: Word[] = [];
  let opensSentence = false;
  for (const given of captions) {
    const word = cues ? spread(given, holding(cues, given), kept) : given;
    const range = nearest(kept, word);
    const before = fitted.at(-1);
    if (holding(dropped, word) && !isHeard(word, range)) {
      // Its capital and its full stop belong to the sentence.
      const starts = !before || endsSentence(before.text);
      const [stop] = endsSentence(word.text) ? (/\p{P}$/u.exec(word.text) ?? []) : [];
      opensSentence ||= starts && /^\s*\p{Lu}/u.test(word.text);
      if (stop && before && !starts) before.text = before.text.replace(/,$/, '') + stop;
      continue;
    }
    const within = (ms: number, lastMs: number): number =>
      Math.round(Math.max(range.startMs, Math.min(lastMs, ms)));
    const text = opensSentence ? word.text.replace(/\S+/, capitalise) : word.text;
    fitted.push({
      ...word,
      text,
      startMs: within(word.startMs, range.endMs - 1),
      endMs: within(word.endMs, range.endMs),
    });
    opensSentence = false;
  }
  return fitted;
}

const indexAt = (ranges: TimeRange[], ms: number): number =>
  Math.max(
    0,
    lastAtOrBefore(ranges, ms, ({ startMs }) => startMs),
  );
const around = (ranges: TimeRange[], { startMs, endMs }: TimeRange): TimeRange[] =>
  ranges.slice(indexAt(ranges, startMs), indexAt(ranges, endMs) + 2);
/** Below zero for ranges that are apart. */
const sharedMs = (a: TimeRange, b: TimeRange): number =>
  Math.min(a.endMs, b.endMs) - Math.max(a.startMs, b.startMs);

const nearest = (ranges: TimeRange[], word: TimeRange): TimeRange =>
  around(ranges, word).reduce((best, range) => (sharedMs(range, word) > sharedMs(best, word) ? range : best));

function holding(ranges: TimeRange[], { startMs, endMs }: TimeRange): TimeRange | undefined {
  const middleMs = (startMs + endMs) / 2;
  const range = ranges[indexAt(ranges, middleMs)];
  return range && range.startMs <= middleMs && middleMs < range.endMs ? range : undefined;
}

/** Gives a word the same share of its cue's speech as it had of the whole cue, pauses and all. */
function spread(word: Word, cue: TimeRange | undefined, kept: TimeRange[]): Word {
  const parts = cue ? around(kept, cue).filter((range) => sharedMs(range, cue) > 0) : [];
  if (!cue || parts.length < 2) return word;
  const totalMs = parts.reduce((sum, range) => sum + sharedMs(range, cue), 0);
  const moved = (ms: number): number => {
    let leftMs = (totalMs * (ms - cue.startMs)) / (cue.endMs - cue.startMs);
    for (const range of parts) {
      if (leftMs <= sharedMs(range, cue)) return Math.max(range.startMs, cue.startMs) + leftMs;
      leftMs -= sharedMs(range, cue);
    }
    return Math.min(cue.endMs, parts.at(-1)!.endMs);
  };
  return { ...word, startMs: moved(word.startMs), endMs: moved(word.endMs) };
}
