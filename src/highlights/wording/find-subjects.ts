import { readFileSync } from 'node:fs';
import { termsOf } from '../../text/languages/terms-of.ts';
import { hasUnspacedScript } from '../../text/normalize-words.ts';
import type { Sentence } from '../../text/sentences/find-sentences.ts';
import type { Analysis } from '../analysis/analyze.ts';
import { weightsFile } from '../learned/weights.ts';
import { nounPhrases } from './noun-phrases.ts';

/** Gives the subjects of the recording that some of its sentences speak of, best first. */
export type SubjectsOf = (sentences: Sentence[]) => string[];

const BLOCK_MS = 45_000;
/** A subject comes up in at least this many separate stretches, or in a short recording, in half of them. */
const LEAST_BLOCKS = 3;
const MOST_SUBJECTS = 8;
/** A word that more than this share of all recordings use names no subject by itself. */
const COMMON = { word: 0.2, name: 0.45, phrase: 0.48 };
/** A passing mention does not tag a clip, unless it is of one of the recording's first few subjects. */
const MAIN_SUBJECTS = 3;

/** A single name is a person's, which tags nothing, if such a word follows this share of its mentions. */
const PERSONAL = /\b(he|him|his|she|her)\b/i;
const LEAST_PERSONAL = 0.3;

/** Characters that make a run of Chinese a turn of phrase, and not a term. */
const CHINESE_GRAMMAR = /[的我你是了之這这那裡里]/;

let shares: Map<string, number> | undefined;

/** The share of the recordings in the training data that use an English stem. */
function commonness(term: string): number {
  shares ??= new Map(
    Object.entries(
      JSON.parse(readFileSync(weightsFile('common-words.json'), 'utf8')) as Record<string, number>,
    ),
  );
  return (shares.get(term) ?? 3) / 100;
}

type Mentions = {
  terms: string[];
  spellings: string[];
  blocks: Set<number>;
  asName: number;
  /** The mentions that "he" or "she" soon follows. */
  asPerson: number;
  isAddressed?: boolean;
};

/** Finds what a recording keeps coming back to, and what other recordings seldom speak of. */
export function findSubjects({ sentences, language, housekeeping }: Analysis): SubjectsOf {
  const people = new Set(
    [...new Set(sentences.map(({ speaker }) => speaker ?? ''))].flatMap((name) => termsOf(name, language)),
  );
  const found = new Map<string, Mentions>();
  sentences.forEach((sentence, at) => {
    for (const text of housekeeping[at] ? [] : nounPhrases(sentence, language)) {
      const terms = termsOf(text, language);
      if (terms.length === 0 || terms.some((term) => people.has(term))) continue;
      const mentions: Mentions = found.get(terms.join(' ')) ?? {
        terms,
        spellings: [],
        blocks: new Set(),
        asName: 0,
        asPerson: 0,
      };
      found.set(terms.join(' '), mentions);
      mentions.spellings.push(text);
      mentions.blocks.add(Math.floor(sentence.startMs / BLOCK_MS));
      mentions.asName += Number(/\p{Lu}/u.test(text) && !sentence.text.startsWith(text));
      const rest = `${sentence.text.slice(sentence.text.indexOf(text))} ${sentences[at + 1]?.text ?? ''}`;
      mentions.asPerson += Number(PERSONAL.test(rest));
      mentions.isAddressed ||= addresses(sentence, text);
    }
  });

  const blocks = new Set(sentences.map(({ startMs }) => Math.floor(startMs / BLOCK_MS))).size;
  const keyness = ({ terms, spellings, blocks: own, asName, asPerson, isAddressed }: Mentions): number => {
    if (spellings.length < LEAST_BLOCKS || own.size < Math.min(LEAST_BLOCKS, blocks / 2)) return 0;
    const isName = asName > spellings.length / 2;
    const isPerson = terms.length === 1 && asPerson >= LEAST_PERSONAL * spellings.length;
    if (isName && (isAddressed || isPerson)) return 0;
    // With no counts of other languages' words, only a name or a compound is sure to be a subject.
    if (language.code !== 'en') {
      const text = commonest(spellings);
      const isTerm = hasUnspacedScript(text)
        ? text.length > 3 && !CHINESE_GRAMMAR.test(text)
        : isName && /^\p{Lu}/u.test(text) && (language.code !== 'de' || text.length > 11);
      return isTerm ? own.size : 0;
    }
    const share =
      terms.reduce((product, term) => product * commonness(term), 1) ** (terms.length > 1 ? 1.5 : 1);
    const limit = terms.length > 1 ? COMMON.phrase : isName ? COMMON.name : COMMON.word;
    const recurs = terms.length > 1 || isName || own.size >= Math.min(2 * LEAST_BLOCKS, blocks / 2);
    return share <= limit && recurs
      ? own.size * -Math.log(Math.max(share, 0.01)) * (terms.length > 1 ? 1.5 : 1)
      : 0;
  };
  const subjects = [...found.values()]
    .map((mentions) => ({ ...mentions, keyness: keyness(mentions) }))
    .filter((subject) => subject.keyness > 0)
    .sort((a, b) => b.keyness - a.keyness)
    .slice(0, MOST_SUBJECTS);

  return (own) => {
    const said = ` ${own.flatMap(({ terms }) => terms).join('  ')} `;
    const named = subjects.filter(
      ({ terms }, rank) =>
        said.split(` ${terms.join('  ')} `).length > (rank < MAIN_SUBJECTS || terms.length > 1 ? 1 : 2),
    );
    return named
      .filter(
        ({ terms }) =>
          !named.some(
            (other) => other.terms.length > terms.length && terms.every((term) => other.terms.includes(term)),
          ),
      )
      .map(({ spellings }) => commonest(spellings));
  };
}

/** Whether a sentence speaks to someone by this name, as "What do you think, Ada?" does. */
const addresses = ({ text }: Sentence, name: string): boolean =>
  !name.includes(' ') &&
  /\b(you|your|thanks)\b/i.test(text) &&
  (text.startsWith(`${name},`) || text.includes(`, ${name},`) || text.slice(0, -1).endsWith(`, ${name}`));

function commonest(texts: string[]): string {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]![0];
}
