import type { Analysis } from '../analysis/analyze.ts';
import { stem, termsOf } from '../../text/languages/terms-of.ts';
import { tokenize } from '../../text/tokenize.ts';

/** A subject is named by this many of the recording's weightiest terms. */
const GIST_TERMS = 30;

/** For each sentence, how many of its words are among those that the recording keeps coming back to. */
export function gistMentions({ sentences, gist }: Analysis): number[] {
  const counts = new Map<string, number>();
  for (const { terms } of sentences) for (const term of terms) counts.set(term, (counts.get(term) ?? 0) + 1);
  const weight = (term: string): number => gist.get(term)! * Math.sqrt(counts.get(term)!);
  const main = new Set([...counts.keys()].sort((a, b) => weight(b) - weight(a)).slice(0, GIST_TERMS));
  return sentences.map(({ terms }) => new Set(terms.filter((term) => main.has(term))).size);
}

/** For each sentence, the share of the subject's words that it has. The rarer words count for more. */
export function subjectMentions({ sentences, language, vectorize }: Analysis, about: string): number[] {
  const stems = (tokens: string[]): string[] => tokens.map((token) => stem(token, language));
  const named = termsOf(about, language);
  // A subject such as "time" or "C" is made of words that name nothing elsewhere.
  const wanted = vectorize([{ terms: named.length > 0 ? named : stems(tokenize(about)) }]);
  return sentences.map(({ tokens, terms }) => {
    const said = new Set(named.length > 0 ? terms : stems(tokens));
    return [...wanted].reduce((share, [term, weight]) => share + (said.has(term) ? weight ** 2 : 0), 0);
  });
}
