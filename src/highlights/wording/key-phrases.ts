import type { Analysis } from '../analysis/analyze.ts';
import type { Sentence } from '../../text/sentences/find-sentences.ts';
import { termsOf } from '../../text/languages/terms-of.ts';
import { nounPhrases } from './noun-phrases.ts';

export type KeyPhrase = { text: string; terms: string[]; weight: number };

/** The names of what the sentences are about, best first, with no word in two of them. */
export function keyPhrases(analysis: Analysis, sentences: Sentence[]): KeyPhrase[] {
  const { language, gist } = analysis;
  const vector = analysis.vectorize(sentences);
  const found = new Map<string, KeyPhrase & { count: number }>();
  for (const text of sentences.flatMap((sentence) => nounPhrases(sentence, language))) {
    const terms = termsOf(text, language);
    const phrase = found.get(terms.join(' ')) ?? { text, terms, weight: 0, count: 0 };
    // A capital may only be the start of a sentence.
    if (text === phrase.text.toLowerCase()) phrase.text = text;
    found.set(terms.join(' '), { ...phrase, count: phrase.count + 1 });
  }
  const ranked = [...found.values()]
    .map(({ count, ...phrase }) => {
      const total = phrase.terms.reduce(
        (sum, term) => sum + (vector.get(term) ?? 0) + (gist.get(term) ?? 0),
        0,
      );
      return {
        ...phrase,
        weight: (total / phrase.terms.length ** (count > 1 ? 0.4 : 0.75)) * (1 + Math.log(count) / 2),
      };
    })
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight);
  const used = new Set<string>();
  return ranked.filter(
    ({ terms }) => !terms.some((term) => used.has(term)) && terms.map((term) => used.add(term)),
  );
}
