import { fold } from '../languages/tokenize.ts';
import { englishTags } from './english-tags.ts';
import type { Clause } from './whole-clauses.ts';

/** What is left of these can be dropped from the front of a sentence without changing it. */
const THROWAWAY =
  /^((and|but|so|well|now|okay|ok|yeah|yes|oh|also|then|like|actually|basically|honestly|you know|i mean|i (really |do |just )?(think|guess|feel like|believe)( that)?),? )*$/;
/** A clause after one of these is asserted by the speaker. One after "if" or "doubt that" is not. */
const ASSERTS =
  /(^| )(but|because|so|and|then|(is|was|means|realized?|learned|found|out|such .+) that|(?<!(n't|not) )(think|believe)( that)?),? $|[:;—] $/;
const HYPOTHETICAL = /(^| )(if|unless|whether|suppose|imagine|say|said|says|when|not true)\b/;
const SUBORDINATE =
  /^(if|when|once|because|although|though|while|as|since|unless|until|before|after|whether)$/;
const WH = /^(what|why|how|who|where|which|when)/;
/** A clause may be broken off before one of these. */
const JOINS = /^(and|but|so|because|which|right\?|you know)/;
const SUBJECTS = ['PRON', 'NOUN', 'PROPN', 'DET', 'NUM', 'ADJ'];
const NOMINAL = ['PRON', 'NOUN', 'PROPN'];
const LONGEST_WORDS = 32;

/** The runs of an English sentence's words that are grammatical sentences themselves, and that it asserts. */
export function englishClauses(texts: string[]): Clause[] {
  const said = texts.map(fold);
  const plain = said.map((word) => word.replace(/^\p{P}+|\p{P}+$/gu, ''));
  const tags = englishTags(texts);
  const asks = /\?\p{P}*$/u.test(said.at(-1) ?? '');
  const isVerb = (at: number): boolean =>
    plain[at - 1] !== 'to' &&
    tags[at]!.some((tag) => tag === 'AUX' || (tag === 'VERB' && !plain[at]!.endsWith('ing')));
  const startsClause = (at: number): boolean =>
    SUBJECTS.includes(tags[at]?.[0] ?? '') &&
    [0, 1, 2, 3].some((ahead) => at + ahead < said.length && isVerb(at + ahead));

  const startWholeness = (from: number): number => {
    const before = said.slice(0, from).reduce((text, word) => `${text}${word} `, '');
    if (
      THROWAWAY.test(`${before}${said[from]} `) ||
      /^(you know|i mean)/.test(`${plain[from]} ${plain[from + 1]}`)
    )
      return 0;
    if (THROWAWAY.test(before)) return 1;
    if (!ASSERTS.test(before) || HYPOTHETICAL.test(before) || !startsClause(from)) return 0;
    // "And" also joins the items of a list.
    return plain[from - 1] !== 'and' ? 0.9 : tags[from]![0] === 'PRON' ? 0.8 : 0;
  };
  const endWholeness = (to: number): number => {
    const lastTag = tags[to - 1]!.at(-1) ?? '';
    if (['CCONJ', 'SCONJ', 'DET'].includes(lastTag) && !/^(that|this|all)$/.test(plain[to - 1]!)) return 0;
    if (to === said.length) return 1;
    const rest = said.slice(to, to + 2).join(' ');
    if (['ADP', 'AUX', 'PART'].includes(lastTag) || !JOINS.test(rest)) return 0;
    if (/^(right\?|you know\p{P})$/u.test(said.slice(to).join(' '))) return 1;
    const comma = /[,;:]$/.test(said[to - 1]!);
    if (/^(right|you)/.test(rest)) return 0;
    if (plain[to] === 'which') return comma ? 0.75 : 0;
    const nextStarts = startsClause(to + 1) && tags[to + 1]![0] === 'PRON';
    return /^(and|but|so|because)$/.test(plain[to]!) && (nextStarts || (comma && plain[to] !== 'and'))
      ? 0.8
      : 0;
  };
  const isComplete = (from: number, to: number): boolean => {
    const inside = Array.from({ length: to - from }, (_, at) => from + at);
    const verbs = inside.filter((at) => isVerb(at) && (at === from || !isVerb(at - 1)));
    if (verbs.length === 0) return false;
    if (asks && to === said.length && (WH.test(plain[from]!) || tags[from]![0] === 'AUX')) return true;
    if (SUBORDINATE.test(plain[from]!)) {
      const main = inside.some(
        (at) =>
          at > verbs[0]! && (plain[at - 1] === 'then' || said[at - 1]!.endsWith(',')) && startsClause(at),
      );
      return plain[from] !== 'because' && verbs.length > 1 && main;
    }
    if (WH.test(plain[from]!)) return false;
    const subject = inside.some((at) => at <= verbs[0]! && NOMINAL.includes(tags[at]![0] ?? ''));
    // In "the thing that broke", the only verb belongs to a relative clause.
    const relatives = inside.filter(
      (at) => at > from && /^(that|which|who|where|if|when)$/.test(plain[at]!) && at < verbs.at(-1)!,
    );
    return SUBJECTS.includes(tags[from]![0] ?? '') && subject && verbs.length > relatives.length;
  };

  const ends = said.map((_, at) => endWholeness(at + 1));
  return said.flatMap((_, from) => {
    const start = startWholeness(from);
    if (start === 0) return [];
    return ends.flatMap((end, last) =>
      end > 0 && last > from && last - from < LONGEST_WORDS && isComplete(from, last + 1)
        ? { from, to: last + 1, wholeness: start * end }
        : [],
    );
  });
}
