import { createRequire } from 'node:module';
import type { WinkMethods } from 'wink-nlp';

let tagger: WinkMethods | undefined;

/**
 * The universal part-of-speech tags of each of an English sentence's words: two for "I'm", none for a dash.
 * The tagger is loaded on first use.
 */
export function englishTags(words: string[]): string[][] {
  const require = createRequire(import.meta.url);
  const nlp = (tagger ??= require('wink-nlp')(require('wink-eng-lite-web-model'), ['pos']) as WinkMethods);
  const plain = words.map((word) => word.trim().replaceAll('’', "'"));
  // The tagger takes most capitalised words for names.
  if (/^\p{Lu}\p{Ll}+\b/u.test(plain[0] ?? '') && !/^\p{Lu}/u.test(plain[1] ?? ''))
    plain[0] = plain[0]!.toLowerCase();
  const text = plain.join(' ');
  const tokens = nlp.readDoc(text).tokens();
  const [values, tags] = [tokens.out(), tokens.out(nlp.its.pos)];

  const tagged = words.map((): string[] => []);
  let [word, wordEnd, searchFrom] = [0, plain[0]?.length ?? 0, 0];
  values.forEach((value, at) => {
    const offset = text.indexOf(value, searchFrom);
    if (offset < 0) return;
    searchFrom = offset + value.length;
    while (offset > wordEnd) wordEnd += 1 + plain[++word]!.length;
    if (tags[at] !== 'PUNCT') tagged[word]!.push(tags[at]!);
  });
  return tagged;
}
