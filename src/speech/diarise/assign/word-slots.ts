import { ramp } from '../../../numbers/ramp.ts';
import { endsSentence } from '../../../text/sentences/ends-sentence.ts';
import type { Word } from '../../../text/word.ts';
import type { Transcript } from '../../../transcript/transcript.ts';
import type { Slot } from './assign-words.ts';

/** In seconds of typical evidence. */
const CHANGE_COST = { midPhrase: 0.2, comma: 0.08, sentence: 0.03 };
/** A pause makes a change likelier, up to as likely as after a sentence. */
const PAUSE_MS = [50, 500] as const;
/** Within a subtitle, word times are guesses, so a change needs this many times the evidence. */
const GUESSED_TIMES = 4;

/** The slots of `words`, which are the transcript's in time order. Speakers mostly change where the text breaks. */
export function wordSlots(
  words: Word[],
  { cues, wordTimed }: Pick<Transcript, 'cues' | 'wordTimed'>,
): Slot[] {
  const cueStarts = new Set(wordTimed ? [] : cues.map((cue) => cue.words[0]?.startMs));
  return words.map(({ startMs, endMs }, at) => {
    const before = words[at - 1];
    if (!before) return { startMs, endMs, changeCost: 0 };
    const isBreak = /\p{P}$/u.test(before.text) || cueStarts.has(startMs);
    const byText = CHANGE_COST[endsSentence(before.text) ? 'sentence' : isBreak ? 'comma' : 'midPhrase'];
    const cost = byText + (CHANGE_COST.sentence - byText) * ramp(startMs - before.endMs, ...PAUSE_MS);
    return { startMs, endMs, changeCost: wordTimed || cueStarts.has(startMs) ? cost : cost * GUESSED_TIMES };
  });
}
