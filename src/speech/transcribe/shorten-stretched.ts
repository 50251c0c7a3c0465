import { endsSentence } from '../../text/sentences/ends-sentence.ts';
import type { Word } from '../../text/word.ts';
import { msAt } from '../align/spread-words.ts';
import { lengthOf } from '../sound/ranges.ts';

/** Even a short word may be drawn out this long. */
const DRAWN_OUT_MS = 1000;
/** What is left of a stretched word, as a multiple of its usual length. */
const KEPT_LENGTHS = 1.5;

export const isStretched = (word: Word): boolean =>
  lengthOf(word) > Math.max(DRAWN_OUT_MS, msAt([word], 'slowest'));

/**
 * Whisper's alignment gives every moment to some word, so music or missed speech becomes part of the word after it.
 * Such a word was said at the end of its time, unless it closes the phrase that leads up to it.
 */
export function shortenStretched(words: Word[]): Word[] {
  return words.map((word, index) => {
    if (!isStretched(word)) return word;
    const [before, after] = [words[index - 1], words[index + 1]];
    const closesPhrase = before && !/\p{P}$/u.test(before.text) && (!after || endsSentence(word.text));
    const keptMs = KEPT_LENGTHS * msAt([word], 'usual');
    return closesPhrase
      ? { ...word, endMs: word.startMs + keptMs }
      : { ...word, startMs: word.endMs - keptMs };
  });
}
