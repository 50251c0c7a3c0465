import { fold } from '../../text/fold.ts';
import { hasUnspacedScript } from '../../text/normalize-words.ts';
import type { Analysis } from '../analysis/analyze.ts';
import type { Sentence } from '../../text/sentences/find-sentences.ts';
import { leaning } from '../../text/sentences/sentence-traits.ts';
import { termsOf } from '../../text/languages/terms-of.ts';
import { tokenize } from '../../text/tokenize.ts';
import { ramp } from '../../numbers/ramp.ts';
import { wholeClauses } from './whole-clauses.ts';

export type Line = { text: string; width: number; worth: number };

/** How much room a text takes, in Latin letters. */
export const widthOf = (text: string): number => [...text].length * (hasUnspacedScript(text) ? 2 : 1);

/** The things said in a clip that can be read alone, best first. */
export function findLines(analysis: Analysis, sentences: Sentence[]): Line[] {
  const { language } = analysis;
  const vector = analysis.vectorize(sentences);
  const heaviest = Math.max(...vector.values());
  return sentences
    .flatMap((sentence, at) =>
      wholeClauses(sentence, language).map(({ text, wholeness }): Line => {
        const [folded, tokens, terms] = [fold(text), tokenize(text), termsOf(text, language)];

        const count = (kind: Parameters<typeof language.count>[0]): number =>
          Math.min(2, language.count(kind, folded));
        const subject = Math.max(0, ...terms.map((term) => (vector.get(term) ?? 0) / heaviest));
        const asks = /[?？؟]$/.test(text) && (language.code !== 'en' || count('question') > 0);
        const appeal =
          0.3 +
          0.5 * subject +
          0.4 * count('intensity') +
          0.15 * (count('claim') + count('contrast') + count('generality')) +
          (asks || /\d/.test(text) ? 0.2 : 0) +
          // The hook is on screen while the first sentences are heard.
          (at < 2 ? 0.2 : 0);
        const vague =
          1 +
          1.5 * leaning(folded, language) +
          0.7 * count('pointer') +
          // "So it is new?" only echoes someone.
          Number(!asks && text.endsWith('?')) +
          count('hesitation') +
          count('promise') +
          2 * count('aside') +
          0.15 * (text.split(',').length - 1);
        const substance = ramp(terms.length, 0, 2.5) * ramp(tokens.length, 2, 5);
        return { text, width: widthOf(text), worth: (appeal * wholeness * substance) / vague };
      }),
    )
    .filter(({ worth }) => worth > 0)
    .sort((a, b) => b.worth - a.worth);
}
