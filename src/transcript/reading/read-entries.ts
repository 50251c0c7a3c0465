import { hasUnspacedScript, normalizeWords } from '../../text/normalize-words.ts';
import type { Word } from '../../text/word.ts';
import { splitWords } from '../cues/split-words.ts';
import { MAX_TIME_MS } from '../limits.ts';
import { textOfRuns, type Draft, type Place, type ReadContext, type Reading, type Token } from './draft.ts';
import { guessUnit, timesOf, type LooseEntry } from './loose-times.ts';
import { parseMarkup } from './parse-markup.ts';
import { quote } from './read-context.ts';
import { respell } from './respell.ts';
import { spaceAsText } from './space-as-text.ts';

/** An item of a JSON list or a row of a table: a word, a phrase, or a phrase with its words. */
export type Entry = LooseEntry &
  Pick<Word, 'speaker' | 'overlap' | 'rough' | 'confidence' | 'emphasis' | 'pageBreakAfter'> & {
    place: Place;
    words?: Entry[];
  };

type Options = {
  /** The entries are known to be words. Otherwise their text decides. */
  areWords?: boolean;
  /** The whole text, which may have punctuation that the words lack. */
  text?: string;
};

/** Reads entries as timed words if that is what they are or hold, and as cues otherwise. */
export function readEntries(
  entries: Entry[],
  context: ReadContext,
  { areWords, text }: Options = {},
): Reading {
  const leaves = entries.flatMap((entry) => (entry.words?.length ? entry.words : [entry]));
  const unit = guessUnit(leaves);
  const toTokens = (list: Entry[], speaker?: string): Token[] =>
    list.flatMap((entry) => tokenOf(entry, unit, speaker, context));

  if (entries.some(({ words }) => words?.some(({ start }) => start))) {
    const tokens = entries.flatMap((entry, index) => {
      const words = entry.words?.some(({ start }) => start) ? entry.words : [entry];
      const phrase = plainText(entry.text);
      const own = respell(toTokens(words, entry.speaker), phrase);
      return spaceAsText(own, phrase, entries[index - 1]?.text) ?? spaced(own);
    });
    return { tokens };
  }
  if (entries.some(({ start }) => start) && (areWords || areSingleWords(entries))) {
    const whole = plainText(text ?? '');
    const tokens = respell(toTokens(entries), whole);
    return { tokens: spaceAsText(tokens, whole) ?? tokens };
  }
  const drafts = entries.flatMap((entry): Draft[] => {
    const { startMs, endMs } = timesOf(entry, unit);
    const phrase = entry.text || (entry.words ?? []).map((word) => word.text).join(' ');
    if (startMs !== undefined)
      return [{ runs: parseMarkup(phrase), startMs, endMs, speaker: entry.speaker, place: entry.place }];
    if (phrase.trim()) context.broken(entry.place, `${quote(phrase)} has no start time`);
    return [];
  });
  return { drafts, paragraphs: true };
}

/** Words keep the tags and entities of the subtitles or the page that a tool made them from. */
const plainText = (text: string): string => (/[<&{]/.test(text) ? textOfRuns(parseMarkup(text)) : text);

function tokenOf(
  entry: Entry,
  unit: number,
  outerSpeaker: string | undefined,
  context: ReadContext,
): Token[] {
  const { text, place, speaker = outerSpeaker, overlap, rough, confidence, emphasis, pageBreakAfter } = entry;
  const token: Token = { text: plainText(text), ...timesOf(entry, unit) };
  const { startMs = 0, endMs = startMs } = token;
  if (!(Math.max(startMs, endMs) <= MAX_TIME_MS)) {
    context.broken(place, `${quote(text)} has a time past the limit of 1000 hours`);
    return [];
  }
  if (!entry.start && entry.end)
    context.broken(place, `${quote(text)} has no start time`, 'It was timed by its neighbours.');
  if (endMs < startMs)
    context.broken(place, `${quote(text)} ends before it starts`, 'Its times were mended.');
  if (Math.min(startMs, endMs) < 0) {
    context.broken(place, `${quote(text)} has a time before 0:00`, 'It was moved to 0:00.');
    Object.assign(token, { startMs: Math.max(0, startMs), endMs: Math.max(0, endMs) });
  }
  if (speaker !== undefined) token.speaker = speaker;
  if (confidence !== undefined) token.confidence = confidence;
  if (overlap) token.overlap = true;
  if (rough) token.rough = true;
  if (emphasis) token.emphasis = true;
  if (pageBreakAfter) token.pageBreakAfter = true;
  return [token];
}

/** Settles the spaces within one phrase, whose first word tools often leave without one. */
function spaced(tokens: Token[]): Token[] {
  const untimed = tokens.some(({ startMs, endMs }) => startMs === undefined || endMs === undefined);
  if (!untimed) return normalizeWords(tokens as Word[]);
  const leftOut = tokens.every(({ text }) => text === text.trim());
  return tokens.map((token, index) =>
    (leftOut || index === 0) && !hasUnspacedScript(token.text) ? { ...token, text: ` ${token.text}` } : token,
  );
}

function areSingleWords(entries: Entry[]): boolean {
  const sample = entries.slice(0, 2000);
  const phrases = sample
    .map(({ text }) => plainText(text))
    .filter((text) =>
      hasUnspacedScript(text) ? splitWords(text.slice(0, 100)).length > 2 : /\S\s+[\p{L}\p{N}]/u.test(text),
    );
  return phrases.length <= sample.length / 5;
}
