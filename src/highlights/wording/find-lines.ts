import { bare } from '../../text/bare.ts';
import { capitalise } from '../../text/capitalise.ts';
import { fold } from '../../text/fold.ts';
import { tagEnglish } from '../../text/languages/english-grammar.ts';
import type { Language } from '../../text/languages/language.ts';
import { termsOf } from '../../text/languages/terms-of.ts';
import { hasUnspacedScript } from '../../text/normalize-words.ts';
import { textOf, type Sentence } from '../../text/sentences/find-sentences.ts';
import type { Word } from '../../text/word.ts';
import { withoutFillers } from './without-fillers.ts';

/** A run of a sentence's words, tidied for reading, which may or may not make sense alone. */
export type Line = {
  text: string;
  /** What the sentence says before and after it. */
  before: string;
  after: string;
};

const NARROWEST = 14;
const WIDEST = 70;
const MOST_WORDS = 22;
const PAUSE_MARK = /[,;:.—–…，；：]["”]?$|\s-$/;
/** An English clause may start after one of these, and end before one of the next. */
const LEADS_IN =
  /^(and|but|so|because|'?cause|that|is|was|like|think|thought|believe|know|said|says?|realized?|learned|means?|out|guess|then|well|now|yeah|okay|why|if|when)$/;
const FOLLOWS = /^(and|but|so|because|'?cause|which|whereas|especially|right|versus|rather)$/;
const NEVER_FIRST =
  /^(and|but|or|so|because|'?cause|which|then|well|yeah|okay|oh|like|also|of|than|right|is|was|that|as|into|with|to|from|while|although|though|whereas|whether|means|says|said|thought|yes|anyway)$/;
const NEVER_LAST =
  /^(an?|the|and|or|but|because|so|like|if|i|it's|that's|there's|right|oh|yeah|know|mean|guess)$/;
/** These open a question, and otherwise a clause that cannot stand alone. */
const ASKS = /^(who|where|how|did|do|does|are)$/;
/** Makes the rest of its sentence a supposition, a denial or someone else's view, so no hook may start there. */
const SUPPOSES =
  /\b(if|unless|whether|suppose|imagine|pretend|(they|people|critics)\b.{0,40}(say|saying|think|believe)|not true|myth|doubt)\b|(n't|\bnot) (think|believe|mean|saying)\b/;
/** Before "I", this is the first half of a subject, as in "Jill and" or "my wife and". */
const CO_SUBJECT = /(\b(you|he|she|[Mm]y( [\w-]+){1,2})|\b\p{Lu}\p{L}+) and$/u;
const HEDGE = /^(really|kinda|definitely|essentially|totally|very)$/;

/** How much room a text takes, in Latin letters. */
export const widthOf = (text: string): number => [...text].length * (hasUnspacedScript(text) ? 2 : 1);

const keyOf = (word?: Word): string => bare(fold(word?.text ?? ''));

/**
 * The short runs of a sentence that start and end where a clause could. It errs towards too many, since the hook
 * model is what judges them. Outside English, only punctuation says where a clause is.
 */
export function findLines(sentence: Sentence, language: Language): Line[] {
  const words = withoutFillers(sentence.words, language);
  const isEnglish = language.code === 'en';
  const finite = isEnglish ? tagEnglish(words.map(({ text }) => text)).map((word) => word.finite) : undefined;
  const pauseBefore = (at: number): boolean =>
    at === 0 || at === words.length || PAUSE_MARK.test(words[at - 1]!.text);
  const opensQuestion = (at: number): boolean =>
    sentence.text.endsWith('?') && /^(is|was)$/.test(keyOf(words[at]));
  const starts = (at: number): boolean =>
    isEnglish
      ? (pauseBefore(at) || /^\s*["“]/.test(words[at]!.text) || LEADS_IN.test(keyOf(words[at - 1]))) &&
        (!NEVER_FIRST.test(keyOf(words[at])) || opensQuestion(at)) &&
        (!ASKS.test(keyOf(words[at])) || sentence.text.endsWith('?'))
      : pauseBefore(at) && !language.is('warmUp', keyOf(words[at]));
  const ends = (at: number): boolean => pauseBefore(at) || (isEnglish && FOLLOWS.test(keyOf(words[at])));

  const lines = new Map<string, Line>();
  for (let from = 0; from < words.length; from++) {
    if (!starts(from)) continue;
    const before = textOf(words.slice(0, from));
    if (isEnglish && keyOf(words[from]) === 'i' && CO_SUBJECT.test(before)) continue;
    if (
      isEnglish &&
      SUPPOSES.test(
        fold(before)
          .split(/\bbut\b/)
          .at(-1)!,
      )
    )
      continue;
    for (let to = from + 1; to <= Math.min(words.length, from + MOST_WORDS); to++) {
      if (!ends(to) || (finite && (to - from < 3 || !finite.slice(from, to).includes(true)))) continue;
      const run = words.slice(from, to);
      if (isEnglish && NEVER_LAST.test(keyOf(run.at(-1)))) continue;
      const text = tidy(textOf(isEnglish ? withoutHedges(run) : run), language);
      const width = widthOf(text);
      const saysEnough = termsOf(text, language).length > 0 && language.count('hesitation', fold(text)) === 0;
      if (width >= NARROWEST && width <= WIDEST && saysEnough && !lines.has(text))
        lines.set(text, { text, before, after: textOf(words.slice(to)) });
    }
  }
  return [...lines.values()];
}

/** Leaves out words that only soften or stress, where that changes neither the grammar nor the claim. */
function withoutHedges(words: Word[]): Word[] {
  const keys = words.map(keyOf);
  const isFree = (at: number, length: number): boolean =>
    at > 0 &&
    at + length < words.length &&
    /^(is|are|was|were|be|i|we|you|they|can|\p{L}+'(s|re|m))$/u.test(keys[at - 1]!) &&
    !/^(as|about|much|well|not)$/.test(keys[at + length]!) &&
    !/\p{P}$/u.test(words[at + length - 1]!.text);
  const isPair = (at: number): boolean =>
    /^(kind|sort)$/.test(keys[at] ?? '') && keys[at + 1] === 'of' && isFree(at, 2);
  return words.filter((_, at) => !(HEDGE.test(keys[at]!) && isFree(at, 1)) && !isPair(at) && !isPair(at - 1));
}

/** A run of words as it is shown: with a capital, no full stop, and no quotation mark that lacks its pair. */
export function tidy(text: string, language: Language): string {
  const isPaired = (text.match(/["“”「」]/g)?.length ?? 0) % 2 === 0 && !/^["“].*["”]\p{P}?$/u.test(text);
  const trimmed = (isPaired ? text : text.replace(/["“”「」]/g, '')).replace(
    /^[\s,、-]+|[\s.,;:。、，；：।…—–-]+$/gu,
    '',
  );
  return capitalise(language.code === 'en' ? trimmed.replace(/\bi\b(?![.-])/g, 'I') : trimmed);
}
