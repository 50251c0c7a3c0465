import { hasMainClause, isNominal, tagEnglish, type Tagged } from './english-grammar.ts';

/**
 * Words from `from` up to `to` that can be read alone, after `prefix`. `wholeness` is 1 for a whole sentence, and less
 * where some of it was left out.
 */
export type Clause = { from: number; to: number; wholeness: number; prefix?: string };

/** Can be dropped from the front of a sentence without changing what it says. */
const THROWAWAY =
  /^((and|but|so|well|now|okay|ok|yeah|yes|oh|also|then|like|anyway|of course|in fact|by the way|(for|to) me|(it )?turns out( that)?|i (really |do )?(think|guess|feel like|believe)( that)?),? )*$/;
/** What follows one of these is asserted by the speaker. What follows "if" or "doubt that" is not. */
const ASSERTS =
  /(^| )(but|because|so|and|(is|was|means|realized?|learned|found|out|such .+) that|(problem|thing|point|truth|reality) is|(i|we) (think|believe)( that)?),? $|[,:;—] $/;
/** Makes the rest of its sentence a supposition or someone else's view. */
const SUPPOSES =
  /(^| )(if|unless|whether|suppose|imagine|sa(y|ys|id|ying)|told|when(ever)?|not true|(n't|not) (think|believe|mean)|(they|people|you) (think|believe)|(was|is|'s|'m|'re|be) like)\b/;
const CONDITION = /^(if|when(ever)?|once|unless|although|while)$/;
const DEPENDENT = /^(because|since|as|until|which|whether|though|before|after)$/;
const WH = /^(what|why|how|who|where|when)/;
const SUBJECT = /^(i|you|we|they|he|she|it|there|that's|this)('\p{L}+)?$/u;
const HEADLINE =
  /^the (\S+ )?(problem|trouble|secret|key|difference|future|power|beauty|cost|danger|history|point) (with|of|to|between) /;
const LONGEST_WORDS = 36;

/** The runs of an English sentence's words that are sentences or headlines themselves, and that it asserts. */
export function englishClauses(texts: string[]): Clause[] {
  const words = tagEnglish(texts);
  const ends = words.map((_, at) => endWholeness(words, at + 1));
  return words.flatMap((_, from) => {
    const start = startWholeness(words, from);
    const clauses: Clause[] = [];
    for (let to = from + 2; start > 0 && to <= Math.min(words.length, from + LONGEST_WORDS); to++) {
      const clause = words.slice(from, to);
      if (isHeadline(clause, words[to])) clauses.push({ from, to, wholeness: 1.3 });
      const reports = /\b(say|said|imagine|suppose) /.test(joined(clause)) && to < words.length;
      if (ends[to - 1] === 0 || reports || !isSentence(clause)) continue;
      // A claim that the speaker goes on to explain makes a promise that the clip keeps.
      const explained =
        words[to]?.plain === 'because' && /^(NOUN|PROPN|DET|ADJ)$/.test(clause[0]!.tags[0] ?? '');
      clauses.push({
        from,
        to,
        wholeness: start * (explained ? 1 : ends[to - 1]!),
        ...(explained && { prefix: 'Why' }),
      });
    }
    return clauses;
  });
}

const joined = (words: Tagged[]): string => words.reduce((text, { said }) => `${text}${said} `, '');

/** A subject, with its verb soon after it. */
function startsClause(words: Tagged[], at: number): boolean {
  const verb = words.slice(at, at + 5).findIndex(({ finite }) => finite);
  const subject = words.slice(at, at + Math.max(1, verb));
  const nounPhrase = subject.every(
    ({ tags, said }) => /^(PRON|NOUN|PROPN|DET|NUM|ADJ|ADV)$/.test(tags[0] ?? '') && !said.endsWith(','),
  );
  return (
    verb >= 0 &&
    nounPhrase &&
    subject.some(isNominal) &&
    !WH.test(words[at]!.plain) &&
    words[at]!.plain !== 'which'
  );
}

function startWholeness(words: Tagged[], from: number): number {
  const before = joined(words.slice(0, from));
  if (THROWAWAY.test(before)) {
    const more = [1, 2, 3, 4].some((count) => THROWAWAY.test(joined(words.slice(0, from + count))));
    return more ? 0 : 1;
  }
  if (!ASSERTS.test(before) || SUPPOSES.test(before) || words.at(-1)!.said.includes('?')) return 0;
  if (/^i (think|guess|believe|feel)/.test(joined(words.slice(from, from + 2)))) return 0;
  if (!startsClause(words, from) && !(CONDITION.test(words[from]!.plain) && !before.endsWith('and ')))
    return 0;
  // "And" and commas also join the items of a list.
  return /(and|,) $/.test(before) ? (SUBJECT.test(words[from]!.plain) ? 0.8 : 0) : 0.9;
}

function endWholeness(words: Tagged[], to: number): number {
  const [last, next] = [words[to - 1]!, words[to]];
  const tag = last.tags.at(-1) ?? '';
  if (/^(CCONJ|SCONJ|DET|INTJ)$/.test(tag) && !/^(that|this|all)$/.test(last.plain)) return 0;
  if (/^(i|we|they|he|she|so|like|right|etc|whatever|just|really|very|even|also|maybe)$/.test(last.plain))
    return 0;
  if (!next || /^(right\?|yeah\.|so\.*) $/.test(joined(words.slice(to)))) return 1;
  if (/^(ADP|AUX|PART)$/.test(tag) || /^(think|know|say|said|mean|guess|is|was)$/.test(last.plain)) return 0;
  const comma = /[,;:—]$/.test(last.said);
  if (next.plain === 'because') return 0.8;
  if (/^(which|especially|whereas|right)$/.test(next.plain)) return comma ? 0.75 : 0;
  if (/^(and|but|so)$/.test(next.plain)) {
    return SUBJECT.test(words[to + 1]?.plain ?? '') ||
      (comma && (next.plain !== 'and' || startsClause(words, to + 1)))
      ? 0.8
      : 0;
  }
  return comma && SUBJECT.test(next.plain) && startsClause(words, to) && tag !== 'VERB' ? 0.7 : 0;
}

function isSentence(clause: Tagged[]): boolean {
  const first = clause[0]!;
  if (!hasMainClause(clause) || DEPENDENT.test(first.plain)) return false;
  if (clause.at(-1)!.said.includes('?') && (WH.test(first.plain) || first.tags[0] === 'AUX')) return true;
  const pauses = clause.flatMap(({ said }, at) => (at < clause.length - 1 && said.endsWith(',') ? at : []));
  if (CONDITION.test(first.plain)) {
    const main = clause.findIndex(({ plain }, at) => at > 2 && (plain === 'then' || pauses.includes(at - 1)));
    return main > 0 && startsClause(clause, main + Number(clause[main]!.plain === 'then'));
  }
  // A comma before the verb is mostly a false start.
  const verb = clause.findIndex(({ finite }) => finite);
  const subject = clause.slice(0, Math.max(1, verb));
  const opens =
    /^(PRON|NOUN|PROPN|DET|NUM|ADJ)$/.test(first.tags[0] ?? '') ||
    /ing$|^(maybe|sometimes)$/.test(first.plain);
  // In "it is hard, when you start", what follows the comma is unfinished.
  const trails = pauses.length > 0 && CONDITION.test(clause[pauses.at(-1)! + 1]!.plain);
  const standsUntilComma = pauses.length === 0 || hasMainClause(clause.slice(0, pauses[0]! + 1));
  return (
    opens &&
    !trails &&
    standsUntilComma &&
    !WH.test(first.plain) &&
    subject.some(isNominal) &&
    pauses.every((at) => at > verb)
  );
}

/** "The problem with bitcoin", where the speaker goes on with "is". */
function isHeadline(clause: Tagged[], next?: Tagged): boolean {
  const named = /^(NOUN|PROPN)$/.test(clause.at(-1)!.tags[0] ?? '') && !clause.some(({ finite }) => finite);
  return named && /^(is|was)$/.test(next?.plain ?? '') && HEADLINE.test(joined(clause));
}
