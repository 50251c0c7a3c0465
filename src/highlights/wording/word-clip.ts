import { bare } from '../../text/bare.ts';
import { capitalise } from '../../text/capitalise.ts';
import { fold } from '../../text/fold.ts';
import type { Analysis } from '../analysis/analyze.ts';
import type { Sentence } from '../../text/sentences/find-sentences.ts';
import type { Highlight } from '../highlight.ts';
import { tokenize } from '../../text/tokenize.ts';
import { ramp } from '../../numbers/ramp.ts';
import { findLines, type Line } from './find-lines.ts';
import { keyPhrases } from './key-phrases.ts';

export type Wording = Pick<Highlight, 'title' | 'reason' | 'hook' | 'keywords' | 'description' | 'hashtags'>;

/** What can be read in the three seconds that a hook is shown, and what can be read at a glance. */
export const HOOK_WIDTH = 60;
const GLANCE_WIDTH = 44;
export const TITLE_WIDTH = 70;
export const DESCRIPTION_WIDTH = 280;
export const MOST_KEYWORDS = 6;
export const MOST_HASHTAGS = 4;
/** A line worth less than this says less than the clip's subject alone does. */
const LEAST_WORTH = 0.25;

/** Writes a clip's texts from its own words: nothing is said that the speaker did not say. */
export function wordClip(analysis: Analysis, sentences: Sentence[]): Omit<Wording, 'reason'> {
  const { language } = analysis;
  const phrases = keyPhrases(analysis, sentences).map(({ text }) => text);
  const lines = findLines(analysis, sentences);
  // One word alone is seldom a subject.
  const subject = capitalise(
    phrases.slice(0, 6).find((phrase) => tokenize(phrase).length > 1) ??
      phrases.slice(0, 2).join(language.code === 'ja' ? '・' : ' & '),
  );

  const glanceWorth = ({ worth, width }: Line): number =>
    worth * (1 - 0.3 * ramp(width, GLANCE_WIDTH, HOOK_WIDTH));
  const [short] = lines
    .filter(({ width }) => width <= HOOK_WIDTH)
    .sort((a, b) => glanceWorth(b) - glanceWorth(a));
  const firstWords = capitalise(bare([...sentences[0]!.text].slice(0, HOOK_WIDTH / 2).join('')));
  const hook = short && (short.worth >= LEAST_WORTH || !subject) ? short.text : subject || firstWords;
  const strongWords = sentences
    .flatMap(({ words }) => words.map(({ text }) => bare(text)))
    .filter((word) => language.count('intensity', fold(word)) > 0 && !language.stopWords.has(fold(word)));

  const quote = lines.find(
    ({ width, text }) => width <= DESCRIPTION_WIDTH && width > HOOK_WIDTH && !text.includes(hook),
  );
  const quoted = (quote ?? lines.find(({ width }) => width <= DESCRIPTION_WIDTH))?.text;
  const title = lines.find(({ width, worth }) => width <= TITLE_WIDTH && worth >= LEAST_WORTH)?.text ?? hook;
  return {
    title,
    hook,
    keywords: distinct([...phrases.slice(0, 3), ...strongWords.slice(0, 2), ...phrases.slice(3)]).slice(
      0,
      MOST_KEYWORDS,
    ),
    description:
      quoted && !quoted.includes(title)
        ? `${title}${/\p{P}$/u.test(title) ? '' : '.'} “${quoted}”`
        : (quoted ?? title),
    hashtags: toHashtags(phrases),
  };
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
