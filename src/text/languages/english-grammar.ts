import { fold } from '../fold.ts';
import { englishTags } from './english-tags.ts';

/** A word of an English sentence, with as much grammar as a part-of-speech tagger can tell. */
export type Tagged = {
  /** Folded, with its punctuation. */
  said: string;
  /** The same without. */
  plain: string;
  tags: string[];
  /** The first word of a verb group that has a tense: "has" in "has been going". */
  finite: boolean;
};

const NOMINAL = ['PRON', 'NOUN', 'PROPN'];
/** Each of these spends a verb on a clause that cannot stand alone. */
const SUBORDINATES =
  /^(if|when(ever)?|once|because|(al)?though|while|unless|until|whether|where|which|who|what|how|why)('s)?$/;

export function tagEnglish(texts: string[]): Tagged[] {
  let inVerb = false;
  let previous = '';
  return englishTags(texts).map((tags, at) => {
    const said = fold(texts[at]!);
    const plain = said.replace(/^\p{P}+|\p{P}+$/gu, '');
    const verb = tags.includes('AUX') || tags.includes('VERB');
    const ownSubject = NOMINAL.includes(tags[0] ?? '');
    const finite = verb && (ownSubject || !inVerb) && previous !== 'to' && !/ing$/.test(plain);
    inVerb = said === plain && (tags.includes('AUX') || (inVerb && (tags[0] === 'ADV' || plain === 'not')));
    previous = plain;
    return { said, plain, tags, finite };
  });
}

export const isNominal = (word?: Tagged): boolean => NOMINAL.includes(word?.tags[0] ?? '');

/** Whether some verb is left over for a main clause, as none is in "the people who asked". */
export function hasMainClause(words: Tagged[]): boolean {
  const asks = /\?\p{P}*$/u.test(words.at(-1)?.said ?? '');
  const lastVerb = words.findLastIndex(({ finite }) => finite);
  const subordinate = words.filter(({ plain }, at) => {
    if (at > lastVerb || (asks && at === 0 && plain !== 'if')) return false;
    // In "the tool we built", the relative pronoun is left out.
    const afterNoun =
      /^(NOUN|PROPN)$/.test(words[at - 1]?.tags[0] ?? '') && !words[at - 1]!.said.endsWith(',');
    if (afterNoun && /^(i|you|we|they)$/.test(plain) && words[0]!.tags[0] === 'DET') return true;
    return SUBORDINATES.test(plain) || (plain === 'that' && at > 0 && isNominal(words[at - 1]));
  });
  return words.filter(({ finite }) => finite).length > subordinate.length;
}

/** A question with the word order of a statement, such as "So it is new?", checks what someone just said. */
export const isEcho = (question: string): boolean =>
  !/\b(wh(at|y|o|ere|en|ich)|how)\b|(^|, )(is|are|was|were|do|does|did|can|could|would|will|should|has|have)(n't)? /.test(
    question,
  );
