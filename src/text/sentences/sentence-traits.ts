import { hasUnspacedScript } from '../normalize-words.ts';
import { hasMainClause, isEcho, tagEnglish } from '../languages/english-grammar.ts';
import type { Language } from '../languages/language.ts';
import { namesSubject } from '../languages/terms-of.ts';
import { tokenize } from '../tokenize.ts';
import { clamp, ramp } from '../../numbers/ramp.ts';
import type { Sentence } from './find-sentences.ts';

/** What a sentence's own words say about it. */
export type Traits = {
  question: boolean;
  /** It opens by reacting to someone. */
  replies: boolean;
  claims: number;
  /** Claims, strong words, explanations and generalities: what makes a line worth repeating. */
  points: number;
  /** Hesitations and repeated words, and the sentence itself if it is only a "yeah". */
  stumbles: number;
  /** Mentions of other moments in the conversation. */
  asides: number;
  concludes: boolean;
  /** It says that something more is coming. */
  promises: boolean;
  /** It has no main clause, as far as its language's grammar is known. */
  fragment: boolean;
  /** From 0 to 1: how much its first words lean on what was said before. */
  leaning: number;
  /** From 0 to 1: how well it would do as the first thing heard. */
  grab: number;
};

/** A pronoun that comes before this many subject words has had nothing in its own sentence to stand for. */
const ANTECEDENTS = 2;
/** The words heard in about the first three seconds. */
const FIRST_HEARD = 10;
/** Of all wording, reasons and likenesses are what best marks the passages that editors choose. */
const EXPLANATION_POINTS = 2;

export function sentenceTraits(sentence: Sentence, language: Language): Traits {
  const { folded, tokens, terms } = sentence;
  const count = (kind: Parameters<Language['count']>[0], text = folded): number => language.count(kind, text);
  const core = withoutWarmUp(folded, language);
  const asks = /[?؟]\p{P}*$/u.test(folded) && !/, ?\p{L}+( know)?\?$/u.test(folded);
  const question = asks || (!/[.!]$/.test(folded) && count('question', core.replace(/。$/, '')) > 0);
  const [claims, intensity] = [count('claim'), count('intensity')];
  const repeats = tokens.filter(
    (token, at) =>
      token === tokens[at - 1] || (token === tokens[at - 2] && tokens[at + 1] === tokens[at - 1]),
  ).length;
  const stumbles = count('hesitation') + repeats + Number(terms.length === 0);

  const firstHeard = sentence.words
    .slice(0, FIRST_HEARD)
    .reduce((length, { text }) => length + text.length, 0);
  const head = folded.slice(0, firstHeard);
  const pull =
    0.3 +
    (question || count('claim', head) > 0 ? 0.35 : claims > 0 ? 0.15 : 0) +
    0.15 * Math.min(2, intensity) +
    (count('generality', head) > 0 || /\d/.test(head) ? 0.1 : 0) -
    0.12 * count('hesitation', head) -
    (core === folded ? 0 : 0.08);

  const tagged = language.code === 'en' ? tagEnglish(sentence.words.map(({ text }) => text)) : undefined;
  return {
    question,
    replies: language.opens('reply', folded) + language.opens('reply', core) > 0,
    claims,
    points: claims + intensity + EXPLANATION_POINTS * count('explanation') + count('generality'),
    stumbles,
    asides: count('aside'),
    concludes: count('conclusion') > 0,
    promises: count('promise') > 0,
    fragment: tagged !== undefined && !hasMainClause(tagged),
    leaning: Math.max(leaning(folded, language), asks && tagged && isEcho(core) ? 0.6 : 0),
    grab: clamp(pull) * ramp(terms.length, 0, question ? 1.5 : 3),
  };
}

function withoutWarmUp(folded: string, language: Language): string {
  let text = folded;
  for (let length; (length = language.opens('warmUp', text)) > 0;) text = text.slice(length);
  return text;
}

export function leaning(folded: string, language: Language): number {
  const core = withoutWarmUp(folded, language);
  const leans = (['reply', 'continuation', 'pointer'] as const).some((kind) => language.opens(kind, core));
  if (leans) return 1;
  const tokens = tokenize(core);
  const named = tokens.flatMap((token, at) => (namesSubject(token, language) ? at : []));
  const opening = tokens.slice(0, named[ANTECEDENTS - 1]).join(hasUnspacedScript(core) ? '' : ' ');
  const pointsLast = tokens.length <= FIRST_HEARD && language.closes('pointer', core);
  return pointsLast || language.count('pointer', opening) > 0 ? 0.6 : 0;
}
