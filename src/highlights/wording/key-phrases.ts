import { bare } from '../../text/bare.ts';
import { hasUnspacedScript } from '../../text/normalize-words.ts';
import type { Analysis } from '../analysis/analyze.ts';
import type { Sentence } from '../../text/sentences/find-sentences.ts';
import { englishTags } from '../../text/languages/english-tags.ts';
import { namesSubject, termsOf } from '../../text/languages/terms-of.ts';
import { tokenize } from '../../text/tokenize.ts';

export type KeyPhrase = { text: string; terms: string[]; weight: number };

const MOST_WORDS = 3;
const LONGEST = 40;
const NOUNS = ['NOUN', 'PROPN'];

/** The names of what the sentences are about, best first, with no word in two of them. */
export function keyPhrases(analysis: Analysis, sentences: Sentence[]): KeyPhrase[] {
  const { language, gist } = analysis;
  const vector = analysis.vectorize(sentences);
  const found = new Map<string, KeyPhrase & { count: number }>();
  for (const text of sentences.flatMap((sentence) => nounPhrases(sentence, analysis))) {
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

/** In English, runs of adjectives and nouns. Elsewhere, single words, or compounds where there are no spaces. */
function nounPhrases({ words }: Sentence, { language }: Analysis): string[] {
  const texts = words.map(({ text }) => text);
  const tags = language.code === 'en' ? englishTags(texts).map(([tag]) => tag ?? '') : undefined;
  const phrases: string[] = [];
  let run: number[] = [];
  const close = (): void => {
    while (tags && run.length > 0 && !NOUNS.includes(tags[run.at(-1)!]!)) run.pop();
    const text = bare(run.slice(-MOST_WORDS).reduce((phrase, at) => phrase + texts[at], '')).replace(
      /['’]s$/,
      '',
    );
    if (text && text.length <= LONGEST) phrases.push(text);
    run = [];
  };
  texts.forEach((text, at) => {
    const unspaced = hasUnspacedScript(text);
    const names = tokenize(text).some((token) => namesSubject(token, language));
    const isPart = tags
      ? names && [...NOUNS, 'ADJ'].includes(tags[at]!)
      : names && !/\p{sc=Hiragana}/u.test(text);
    if (!isPart || (!tags && !unspaced) || bare(text) === bare(texts[at - 1] ?? '')) close();
    if (isPart) run.push(at);
    // A plural ends a compound noun.
    if (/\p{P}$/u.test(text) || (tags && /[^sui]s$/.test(text))) close();
  });
  close();
  return phrases;
}
