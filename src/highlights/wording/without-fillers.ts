import { fold } from '../../text/fold.ts';
import type { Word } from '../../text/word.ts';
import { textOf } from '../../text/sentences/find-sentences.ts';
import type { Language } from '../../text/languages/language.ts';

/** A speaker who restarts repeats up to this many words. */
const LONGEST_RESTART = 4;

/** A sentence as it would be quoted in print: without "um", "you know" between commas, and restarts. */
export function withoutFillers(words: Word[], language: Language): Word[] {
  const kept: Word[] = [];
  for (let at = 0; at < words.length; at++) {
    const afterComma =
      at === 0 || words[at - 1]!.text.endsWith(',') || language.is('noise', fold(words[at - 1]!.text));
    const length = [1, 2].find((count) => {
      const said = fold(textOf(words.slice(at, at + count)));
      return (
        language.is('noise', said) || (afterComma && said.endsWith(',') && language.is('hesitation', said))
      );
    });
    if (!length) {
      kept.push(words[at]!);
      continue;
    }
    at += length - 1;
    // The filler's punctuation goes with it, unless it ends the sentence.
    const [last, mark] = [kept.pop(), /[,.?!]*$/.exec(words[at]!.text)![0]];
    if (last)
      kept.push({ ...last, text: mark ? last.text.replace(/,$/, '') + mark.replace(',', '') : last.text });
  }

  const said = kept.map(({ text }) => fold(text).replace(/[,、]$/, ''));
  const fluent: Word[] = [];
  for (let at = 0; at < kept.length; at++) {
    const repeats = (count: number): boolean =>
      at + 2 * count <= said.length &&
      said.slice(at, at + count).every((word, ahead) => word === said[at + count + ahead]);
    const restart = Array.from({ length: LONGEST_RESTART }, (_, index) => index + 1).find(repeats);
    if (restart) at += restart - 1;
    else fluent.push(kept[at]!);
  }
  return fluent;
}
