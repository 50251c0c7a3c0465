import { endsSentence } from '../../../text/sentences/ends-sentence.ts';
import type { Word } from '../../../text/word.ts';
import type { Passage } from '../../edits/script.ts';

/** A paragraph ends at the first full stop after this many words, or at the first long pause. */
const ENOUGH_WORDS = 40;
const LONG_PAUSE_MS = 1200;
/** For speech with no punctuation and no pauses. It keeps each row of the list cheap to draw. */
const MOST_WORDS = 120;

export function paragraphsOf(script: Word[]): Passage[] {
  const paragraphs: Passage[] = [];
  script.forEach((word, index) => {
    const open = paragraphs.at(-1);
    const before = script[index - 1];
    if (open && before && word.speaker === before.speaker) {
      const count = index - open.first;
      const isBreak = endsSentence(before.text) || word.startMs - before.endMs > LONG_PAUSE_MS;
      if (count < (isBreak ? ENOUGH_WORDS : MOST_WORDS)) return void (open.last = index);
    }
    paragraphs.push({ first: index, last: index });
  });
  return paragraphs;
}
