const FINAL_MARK = /[\p{Sentence_Terminal}…]\s?["'”’»)\]」』]*$/u;
/** Titles and the like. A full stop after one ends no sentence, and the next word belongs with it. */
const TITLE = /^\p{P}*(mrs?|ms|dr|prof|st|sra?|jr|vs|capt|sgt|e\.g|i\.e|mme|mlle|bzw)\.$/iu;
/** In lower case, these are words or units of their own. */
const CAPITALISED_TITLE = /^\p{P}*(Mt|Gen|Sen|Rep|Gov|Lt|Rev|Hon|Fig|Hr|Fr)\.$/u;
const INITIAL = /^(?!I\.)\p{Lu}\.$/u;
const INITIALISM = /^(\p{L}\.){2,}$/u;

/** Whether a word is a title or an initial, such as "Dr." or "J.". */
export const leadsName = (word: string): boolean =>
  [TITLE, CAPITALISED_TITLE, INITIAL].some((form) => form.test(word.trim()));

/** Whether a word ends in a mark that can close a sentence, in any script. "Dr." does too. */
const hasFinalMark = (word: string): boolean => FINAL_MARK.test(word.trim());

/** Whether a word's punctuation ends a sentence. That of "Dr." and "U.S." does not. */
export const endsSentence = (word: string): boolean =>
  hasFinalMark(word) && !leadsName(word) && !INITIALISM.test(word.trim());
