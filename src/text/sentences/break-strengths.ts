import { fold } from '../fold.ts';
import { hasUnspacedScript } from '../normalize-words.ts';
import type { Word } from '../word.ts';
import type { Language } from '../languages/language.ts';
import { clamp, ramp } from '../../numbers/ramp.ts';
import { endsSentence } from './ends-sentence.ts';

export const FULL_STOP = 1;
const SUREST_GUESS = 0.9;
/** Above nothing, so that a sentence that must be split is not split inside a word. */
const WEAKEST_GUESS = 0.01;
/** A pause is long when it is longer than this share of the speaker's gaps between words. */
const RARE_PAUSE = 0.97;
const LEAST_TURN_GAP_MS = 50;

const TRAILS_OFF = /(\.\.|…)["'”’]?$/;
/** About what a letter takes to say, and a character of Chinese or Japanese. */
const LETTER_MS = 70;
const SYLLABLE_MS = 170;

/** For each word, how likely it is that a sentence ends after it, from 0 to `FULL_STOP`. */
export function breakStrengths(words: Word[], language: Language, wordTimed: boolean): number[] {
  const textBetween = (from: number, to: number): string =>
    fold(words.slice(Math.max(0, from), to).reduce((text, word) => text + word.text, ''));
  const capitalised = words.some((word) => /^\s*\p{Lu}/u.test(word.text));

  // The polite endings of Japanese are nearly as good as a full stop.
  const closerWeight = language.code === 'ja' ? 0.75 : 0.5;

  const pauses = words
    .slice(1)
    .map((next, at) => (wordTimed ? pauseAfter(words[at]!, next) : next.startMs - words[at]!.endMs));
  const rarePauseMs = pauses.toSorted((a, b) => a - b)[Math.floor(pauses.length * RARE_PAUSE)] ?? 0;
  const fullPauseMs = clamp(rarePauseMs, 450, 1200);

  return words.map((word, at) => {
    const [text, next] = [word.text.trim(), words[at + 1]];
    const stops = endsSentence(text) && !TRAILS_OFF.test(text);
    if (!next) return stops ? FULL_STOP : SUREST_GUESS;
    const runsOn = capitalised && /^\s*\p{Ll}+(?!\p{L})/u.test(next.text) && word.speaker === next.speaker;
    if (stops && !runsOn) return FULL_STOP;

    const [before, after] = [textBetween(at - 2, at + 1), textBetween(at + 1, at + 4)];
    const opens = language.opens('opener', after) > 0;
    // In Japanese, other hiragana is mostly an ending or a particle that carries the sentence on.
    if (!opens && /^\p{sc=Hiragana}/u.test(after)) return 0;

    // Diarisers often move a change of speaker by a word or two, into the middle of running speech.
    const turn = wordTimed && pauses[at]! < LEAST_TURN_GAP_MS ? 0.15 : 0.4;
    const evidence =
      0.65 * ramp(pauses[at]!, 150, fullPauseMs) +
      (word.speaker !== next.speaker ? turn : 0) +
      (stops ? 0.5 : /[,;:、，]$/.test(text) ? 0.1 : 0) +
      (language.closes('closer', before) ? closerWeight : 0) +
      (opens ? 0.22 : 0) -
      (language.opens('follower', after) ? 0.25 : 0) -
      (language.closes('unfinished', before) || language.closes('warmUp', before) ? 0.5 : 0);
    return clamp(evidence, WEAKEST_GUESS, SUREST_GUESS);
  });
}

/** Automatic captions run each word up to the next, so a pause may hide in a word that lasts too long. */
function pauseAfter(word: Word, next: Word): number {
  const spokenMs = 200 + word.text.trim().length * (hasUnspacedScript(word.text) ? SYLLABLE_MS : LETTER_MS);
  return next.startMs - Math.min(word.endMs, word.startMs + spokenMs);
}
