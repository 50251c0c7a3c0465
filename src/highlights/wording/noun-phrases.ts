import { bare } from '../../text/bare.ts';
import { englishTags } from '../../text/languages/english-tags.ts';
import type { Language } from '../../text/languages/language.ts';
import { namesSubject } from '../../text/languages/terms-of.ts';
import { hasUnspacedScript } from '../../text/normalize-words.ts';
import type { Sentence } from '../../text/sentences/find-sentences.ts';
import { tokenize } from '../../text/tokenize.ts';

const MOST_WORDS = 3;
const LONGEST = 40;
const NOUNS = ['NOUN', 'PROPN'];

/** In English, runs of adjectives and nouns. Elsewhere, single words, or compounds where there are no spaces. */
export function nounPhrases({ words }: Sentence, language: Language): string[] {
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
