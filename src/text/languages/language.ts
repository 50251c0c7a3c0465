import { createRequire } from 'node:module';
import { hasUnspacedScript } from '../normalize-words.ts';
import { chinese } from './chinese.ts';
import { english, ENGLISH_STOP_WORDS } from './english.ts';
import { french } from './french.ts';
import { german } from './german.ts';
import { japanese } from './japanese.ts';
import type { Phrases } from './phrases.ts';
import { portuguese } from './portuguese.ts';
import { spanish } from './spanish.ts';
import { tokenize } from '../tokenize.ts';

const PHRASES: Record<string, Phrases> = {
  en: english,
  es: spanish,
  pt: portuguese,
  fr: french,
  de: german,
  ja: japanese,
  zh: chinese,
};

/** Listens for phrases in text that `fold` has prepared. A language without phrases hears none. */
export type Language = {
  /** ISO 639-1, or "und" when it could not be told. */
  code: string;
  stopWords: ReadonlySet<string>;
  count: (kind: keyof Phrases, text: string) => number;
  /** The length of the phrase that opens the text, with the commas and spaces after it, or 0. */
  opens: (kind: keyof Phrases, text: string) => number;
  closes: (kind: keyof Phrases, text: string) => boolean;
  /** Whether the text is such a phrase and no more. */
  is: (kind: keyof Phrases, text: string) => boolean;
};

const stopLists = (): Record<string, string[]> => ({
  ...createRequire(import.meta.url)('stopwords-iso'),
  en: ENGLISH_STOP_WORDS,
});

/** The language of a text. The text decides, since tools label translated and mixed speech wrongly. */
export function languageOf(sample: string, declared?: string): Language {
  const lists = stopLists();
  const code = detect(sample, lists) ?? declared?.toLowerCase().match(/^[a-z]{2}\b/)?.[0] ?? 'und';
  const [before, after] = hasUnspacedScript(PHRASES[code]?.claim ?? '')
    ? ['', '']
    : ["(?<![\\p{L}'])", "(?![\\p{L}'])"];
  const patterns = (wrap: (phrases: string) => string, flags: string): Map<string, RegExp> =>
    new Map(Object.entries(PHRASES[code] ?? {}).map(([kind, all]) => [kind, new RegExp(wrap(all), flags)]));
  const anywhere = patterns((all) => `${before}(?:${all})${after}`, 'gu');
  const atStart = patterns((all) => `^[^\\p{L}\\p{N}]*(?:${all})${after}[\\p{P}\\s]*`, 'u');
  const atEnd = patterns((all) => `${before}(?:${all})[\\p{P}\\s]*$`, 'u');
  const whole = patterns((all) => `^(?:${all})\\p{P}*$`, 'u');
  return {
    code,
    stopWords: new Set(lists[code]),
    count: (kind, text) => (anywhere.has(kind) ? (text.match(anywhere.get(kind)!)?.length ?? 0) : 0),
    opens: (kind, text) => atStart.get(kind)?.exec(text)?.[0].length ?? 0,
    is: (kind, text) => whole.get(kind)?.test(text) ?? false,
    closes: (kind, text) => atEnd.get(kind)?.test(text) ?? false,
  };
}

/** In running speech, at least this share of the words is on the language's own stop list. */
const LEAST_STOP_SHARE = 0.2;

function detect(sample: string, lists: Record<string, string[]>): string | undefined {
  const share = (script: RegExp): number => (sample.match(script)?.length ?? 0) / sample.length;
  if (share(/[\p{sc=Hiragana}\p{sc=Katakana}]/gu) > 0.1) return 'ja';
  if (share(/\p{sc=Han}/gu) > 0.2) return 'zh';
  if (share(/\p{sc=Hangul}/gu) > 0.2) return 'ko';
  const tokens = tokenize(sample);
  const [best] = Object.entries(lists)
    .map(([code, list]) => {
      const stopWords = new Set(list);
      return { code, hits: tokens.filter((token) => stopWords.has(token)).length };
    })
    .sort((a, b) => b.hits - a.hits || Number(b.code in PHRASES) - Number(a.code in PHRASES));
  return best && best.hits > tokens.length * LEAST_STOP_SHARE ? best.code : undefined;
}
