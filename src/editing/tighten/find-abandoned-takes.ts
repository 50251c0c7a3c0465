import { lettersOf } from '../../text/fold.ts';
import type { Language } from '../../text/languages/language.ts';
import { hasUnspacedScript } from '../../text/normalize-words.ts';
import { endsSentence } from '../../text/sentences/ends-sentence.ts';
import type { Word } from '../../text/word.ts';

/** Two takes open with at least this many of the same words. */
const SAME_OPENING = 3;
const LONGEST_TAKE = 50;
/** One word after the opening may be heard differently in the two takes, if it begins alike and so many more agree. */
const SAME_AFTER = 2;
/** A take that is broken off may end in this many wrong words, and one with an apology in this many. */
const SLIP_WORDS = { brokenOff: 2, excused: 14 };
/** An apology may be followed by this many words such as "okay" before the new take. */
const LEAD_IN_WORDS = 2;
/** A whole sentence is a second take only if it is this long and follows such a pause. Otherwise it is emphasis. */
const WHOLE_TAKE = { words: 5, pauseMs: 700 };
/** A take that ends with no mark of being broken off has at least this many words. */
const UNMARKED_WORDS = 5;
/** A new take may start after such a pause, whatever the punctuation, and no later than the longer one. */
const PAUSE_MS = { least: 400, most: 10_000 };

/** What a speaker says on giving up a take, as `lettersOf` spells it, with spaces between the words. */
const APOLOGIES: Record<string, RegExp> = {
  en: /\b(sorry|oops|no wait|wait no|hang on|scratch that|one more time|take two|(let me|lets|ill) (\w+ ){1,3}(again|over)|let me rephrase( that)?)$/,
  de: /\b(entschuldigung|sorry|noch ?(ein)?mal( von vorne?)?)$/,
  es: /\b(perd[oó]n|otra vez|de nuevo)$/,
  fr: /\b(pardon|je reprends|je recommence)$/,
  pt: /\b(desculp[ae]|de novo|outra vez)$/,
};

const isBrokenOff = ({ text }: Word): boolean => /([-–—…]|\.\.\.)$/.test(text);

/**
 * The words of each try at a sentence that the speaker gave up and then began again. Sentences that only open alike,
 * as in a list or a speech, are not takes. `words` has no fillers.
 */
export function findAbandonedTakes(words: Word[], language: Language): Word[] {
  const found = new Set(findTakes(words, language));
  // A first take may match the third, and not a second that was given up sooner.
  return found.size > 0
    ? [
        ...found,
        ...findTakes(
          words.filter((word) => !found.has(word)),
          language,
        ),
      ]
    : [];
}

function findTakes(words: Word[], language: Language): Word[] {
  const keys = words.map(({ text }) => lettersOf(text));
  const pauseBefore = (at: number): number => words[at]!.startMs - (words[at - 1]?.endMs ?? -Infinity);
  const opens = (at: number): boolean =>
    at === 0 || endsSentence(words[at - 1]!.text) || pauseBefore(at) >= PAUSE_MS.least;

  function sameWords(from: number, to: number): number {
    const agreeFrom = (place: number): number => {
      while (from + place < to && keys[from + place] && keys[from + place] === keys[to + place]) place++;
      return place;
    };
    const same = agreeFrom(0);
    if (same < SAME_OPENING || keys[from + same]?.[0] !== keys[to + same]?.[0]) return same;
    const further = agreeFrom(same + 1);
    // A finished sentence that differs in one word says something else.
    return further > same + SAME_AFTER && !endsSentence(words[to - 1]!.text) ? further : same;
  }

  function isRetaken(from: number, to: number): boolean {
    const same = sameWords(from, to);
    if (same < SAME_OPENING || pauseBefore(to) > PAUSE_MS.most) return false;
    const [take, last] = [words.slice(from, to), words[to - 1]!];
    const slips = take.length - same;
    const sentences = take.slice(0, same - 1).some((word) => endsSentence(word.text) && !isBrokenOff(word));
    if (sentences) return false;

    if (slips > 0 && slips <= SLIP_WORDS.excused && isExcused(from + same, to)) return true;
    if (isBrokenOff(last)) return slips <= SLIP_WORDS.brokenOff;
    const goesOn = !words.slice(to, to + take.length).some(({ text }) => endsSentence(text));
    const isUnfinished = language.is('unfinished', keys[to - 1]!);
    const stopsShort = goesOn && same >= UNMARKED_WORDS && pauseBefore(to) >= PAUSE_MS.least;
    if (slips > 0) {
      // A word that is cut off is written as some other that begins like it.
      const isCutOff = slips === 1 && keys[to + same]?.startsWith(keys[to - 1]!.slice(0, 2));
      return stopsShort && (isCutOff || (isUnfinished && slips <= SLIP_WORDS.brokenOff));
    }
    if (!endsSentence(last.text)) return goesOn && same >= UNMARKED_WORDS;
    // A recogniser may put a full stop after a sentence that was never finished.
    if (stopsShort || (goesOn && isUnfinished)) return true;
    return same >= WHOLE_TAKE.words && pauseBefore(to) >= WHOLE_TAKE.pauseMs;
  }

  /** An apology stands apart from the sentence: "I am sorry" is none. */
  function isExcused(from: number, to: number): boolean {
    for (let end = to; end > from && end >= to - LEAD_IN_WORDS; end--) {
      const [apology] = APOLOGIES[language.code]?.exec(keys.slice(from, end).join(' ')) ?? [];
      if (!apology) continue;
      const first = end - apology.split(' ').length;
      const isSetOff = (at: number): boolean => /\p{P}$/u.test(words[at - 1]!.text) || opens(at);
      if (isSetOff(first) && isSetOff(end)) return true;
    }
    return false;
  }

  const abandoned: Word[] = [];
  for (let from = 0; from < words.length; from++) {
    // Without spaces, a token is not a word.
    if (!opens(from) || hasUnspacedScript(words[from]!.text)) continue;
    const lastTo = Math.min(words.length - SAME_OPENING, from + LONGEST_TAKE);
    for (let to = from + 1; to <= lastTo && words[to]!.speaker === words[from]!.speaker; to++) {
      if (!isRetaken(from, to)) continue;
      abandoned.push(...words.slice(from, to));
      from = to - 1;
      break;
    }
  }
  return abandoned;
}
