import { lengthOf } from '../../reading/cue-words.ts';
import type { TextLine } from './parse-line.ts';

/** Between stamps further apart, a word's guessed time is often off by more than a sentence. */
const SPARSE_MS = 45_000;
/** In letters. */
const SHORT_TURN = 100;
/** The usual pace, for the text after the last stamp. */
const LETTERS_PER_SECOND = 15;

/** The widest gap between stamps, if a good part of the text lies in wide ones. */
export function sparseGap(turns: TextLine[]): number | undefined {
  let [stampMs, letters, sparseLetters, widestMs] = [0, 0, 0, 0];
  const close = (gapMs: number): void => {
    // A line or two before a long silence are still near their stamp.
    if (gapMs > SPARSE_MS && letters > SHORT_TURN) {
      sparseLetters += letters;
      widestMs = Math.max(widestMs, gapMs);
    }
  };
  for (const { text, startMs } of turns) {
    if (startMs !== undefined) {
      close(startMs - stampMs);
      [stampMs, letters] = [startMs, 0];
    }
    letters += text.length;
  }
  close((letters / LETTERS_PER_SECOND) * 1000);
  return sparseLetters > lengthOf(turns) / 4 ? Math.round(widestMs) : undefined;
}
