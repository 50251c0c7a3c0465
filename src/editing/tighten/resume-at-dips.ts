import type { Levels } from '../../media/decode/read-levels.ts';
import type { Word } from '../../text/word.ts';

/** A recogniser's start for a word is often up to this late. */
const LATE_MS = 140;
/** A level this far under that at the word's start is the gap before it. */
const DIP_DB = 10;

/** The speech after a cut really starts at `toMs`, and not at `fromMs`. */
export type Onset = { fromMs: number; toMs: number };

/** Where a cut that ran up to the word after each of the `dropped` ones would take that word's first sound. */
export function findLateOnsets(words: Word[], dropped: ReadonlySet<Word>, levels: Levels): Onset[] {
  const levelAt = (ms: number): number =>
    levels.decibels[Math.floor((ms - levels.startMs) / levels.stepMs)] ?? NaN;
  return words.flatMap(({ startMs: fromMs }, at) => {
    const before = words[at - 1];
    if (!before || !dropped.has(before) || dropped.has(words[at]!)) return [];
    for (let toMs = fromMs; toMs >= fromMs - LATE_MS; toMs -= levels.stepMs)
      if (levelAt(toMs) < levelAt(fromMs) - DIP_DB) return toMs < before.endMs ? { fromMs, toMs } : [];
    return [];
  });
}

/** The word with those starts moved back, and the dropped words before them moved out of the way. */
export function resumeAtDips(word: Word, onsets: Onset[]): Word {
  const onset = onsets.find(({ fromMs, toMs }) => word.endMs > toMs && word.startMs <= fromMs);
  if (!onset) return word;
  return word.startMs === onset.fromMs
    ? { ...word, startMs: onset.toMs }
    : { ...word, startMs: Math.min(word.startMs, onset.toMs - 1), endMs: onset.toMs };
}
