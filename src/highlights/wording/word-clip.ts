import { maxBy } from '../../numbers/statistics.ts';
import { bare } from '../../text/bare.ts';
import { capitalise } from '../../text/capitalise.ts';
import { fold } from '../../text/fold.ts';
import { textOf } from '../../text/sentences/find-sentences.ts';
import { tokenize } from '../../text/tokenize.ts';
import { sentencesIn, type Span } from '../analysis/analyze.ts';
import type { MarkedAnalysis } from '../analysis/mark-analysis.ts';
import type { Highlight } from '../highlight.ts';
import type { RatedLine } from '../learned/rate-lines.ts';
import { isReported, usableHooks } from './choose-hook.ts';
import { tidy, widthOf } from './find-lines.ts';
import { keyPhrases } from './key-phrases.ts';
import { withoutFillers } from './without-fillers.ts';

export { HOOK_WIDTH } from './choose-hook.ts';

export type Wording = Pick<Highlight, 'title' | 'reason' | 'hook' | 'keywords' | 'description' | 'hashtags'>;
export type OwnWording = Omit<Wording, 'reason'> & Pick<Highlight, 'otherHooks'>;

export const TITLE_WIDTH = 70;
export const DESCRIPTION_WIDTH = 280;
export const MOST_KEYWORDS = 6;
export const MOST_HASHTAGS = 4;
const MOST_OTHER_HOOKS = 3;
/** A title, or a hook that is only offered, is read by a person before it is used, so it may be less sure. */
const LEAST_HARMLESS = 0.4;
/** A quotation shorter than this describes nothing. */
const NARROWEST_QUOTE = 45;

type Material = {
  /** The clip's lines, best first. */
  lines: RatedLine[];
  /** The recording's subjects that the clip speaks of. */
  subjects: string[];
  /** The sentences that may be quoted. By default, all of the clip's. */
  quotable?: number[];
};

/** Writes a clip's texts from its own words: nothing is said that the speaker did not say. */
export function wordClip(
  analysis: MarkedAnalysis,
  spans: Span[],
  { lines, subjects, quotable }: Material,
): OwnWording {
  const { language } = analysis;
  const sentences = sentencesIn(analysis, spans);
  const phrases = keyPhrases(analysis, sentences).map(({ text }) => text);
  const hook = usableHooks(lines, analysis.reader)[0]?.text ?? '';
  const plausible = lines
    .filter((line) => line.harmless >= LEAST_HARMLESS && !isReported(line))
    .map(({ text }) => text);
  const subject =
    phrases.slice(0, 6).find((phrase) => tokenize(phrase).length > 1) ?? subjects[0] ?? phrases[0];
  const firstWords = bare([...sentences[0]!.text].slice(0, TITLE_WIDTH / 2).join(''));
  const title = hook || plausible[0] || capitalise(subject ?? firstWords) || 'Clip';
  const strongWords = sentences
    .flatMap(({ words }) => words.map(({ text }) => bare(text)))
    .filter((word) => language.count('intensity', fold(word)) > 0 && !language.stopWords.has(fold(word)));
  const others = plausible.filter(
    (text, at) => ![hook, ...plausible.slice(0, at)].some((other) => repeats(text, other)),
  );
  const all = spans.flatMap(({ first, last }) =>
    Array.from({ length: last - first + 1 }, (_, at) => first + at),
  );

  return {
    title,
    hook,
    otherHooks: others.slice(0, MOST_OTHER_HOOKS),
    keywords: distinct([...phrases.slice(0, 3), ...strongWords.slice(0, 2), ...phrases.slice(3)]).slice(
      0,
      MOST_KEYWORDS,
    ),
    description: bestQuote(analysis, quotable ?? all, title),
    hashtags: toHashtags(subjects),
  };
}

/** Whether most of the words of the shorter text are in the longer one. */
function repeats(a: string, b: string): boolean {
  const [shorter = [], longer = []] = [tokenize(a), tokenize(b)].sort((x, y) => x.length - y.length);
  return shorter.filter((token) => longer.includes(token)).length > 0.7 * shorter.length;
}

/** The most striking whole sentence that reads alone and does not say what the title does, or nothing. */
function bestQuote(
  { sentences, marks, traits, language }: MarkedAnalysis,
  among: number[],
  title: string,
): string {
  const quotes = among.map((at) => {
    const words = withoutFillers(sentences[at]!.words, language);
    const opensIdly = (text: string): boolean =>
      /^(and|but)$/i.test(text) || language.is('warmUp', fold(text)) || language.is('reply', fold(text));
    const text = tidy(
      textOf(
        words.slice(
          Math.max(
            0,
            words.findIndex((word) => !opensIdly(bare(word.text))),
          ),
        ),
      ),
      language,
    );
    const { quotable, opens } = marks[at]!;
    return {
      text,
      worth:
        (quotable * opens * sentences[at]!.closure) /
        (1 + traits[at]!.stumbles + 3 * Number(traits[at]!.fragment)),
    };
  });
  const fitting = quotes.filter(
    ({ text }) =>
      widthOf(text) >= NARROWEST_QUOTE && widthOf(text) <= DESCRIPTION_WIDTH - 2 && !repeats(text, title),
  );
  const best = maxBy(fitting, ({ worth }) => worth);
  return best ? `“${best.text}”` : '';
}

export const distinct = (texts: string[]): string[] =>
  [...new Map(texts.toReversed().map((text) => [fold(text), text])).values()].sort(
    (a, b) => texts.indexOf(a) - texts.indexOf(b),
  );

export function toHashtags(phrases: string[]): string[] {
  const tags = phrases.map((phrase) =>
    (phrase.replace(/['’]/g, '').match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).map(capitalise).join(''),
  );
  return distinct(tags.filter((tag) => /\p{L}/u.test(tag) && tag.length <= 40))
    .slice(0, MOST_HASHTAGS)
    .map((tag) => `#${tag}`);
}
