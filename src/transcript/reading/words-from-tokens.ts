import { hasUnspacedScript, normalizeWords } from '../../text/normalize-words.ts';
import { shareTime } from '../../text/share-time.ts';
import type { Word } from '../../text/word.ts';
import { blankUnspoken, isSpoken } from './blank-unspoken.ts';
import { lengthOf, spokenSpans, spreadWords } from './cue-words.ts';
import { longestWordMs } from './cues-from-drafts.ts';
import type { Token } from './draft.ts';
import { cleanText, flattenRuns } from './flatten-runs.ts';
import { keepOrder } from './keep-order.ts';

/** Longer than any word of Chinese, Japanese or Thai that a tool gives as one token. */
const LONGEST_UNSPACED_WORD = 12;

/** Whole spoken words in time order, from a tool's tokens. */
export function wordsFromTokens(tokens: Token[]): Word[] {
  const timed = fillTimes(tokens);
  for (const word of timed) word.text = cleanText(word.text);
  const words = attachMarks(dropUnspoken(normalizeWords(timed))).flatMap(splitPhrase);
  return shareTime(normalizeWords(keepOrder(words)));
}

/** Aligners leave numerals untimed, and services leave punctuation so. They get the time between their neighbours. */
function fillTimes(tokens: Token[]): Word[] {
  const words: Word[] = [];
  for (let index = 0; index < tokens.length;) {
    const token = tokens[index]!;
    const before = words.at(-1)?.endMs;
    if (token.startMs !== undefined) {
      const endMs =
        token.endMs ??
        Math.max(
          token.startMs,
          Math.min(tokens[index + 1]?.startMs ?? Infinity, token.startMs + longestWordMs(token.text)),
        );
      const startMs =
        token.startMs > endMs && before !== undefined && before <= endMs ? before : token.startMs;
      words.push({ ...token, startMs, endMs: Math.max(startMs, endMs) });
      index++;
      continue;
    }
    let end = index;
    while (end < tokens.length && tokens[end]?.startMs === undefined) end++;
    const untimed = tokens.slice(index, end);
    const sizes = untimed.map(({ text }) => (isSpoken(text) ? longestWordMs(text) : 0));
    const wanted = sizes.reduce((sum, size) => sum + size, 0);
    const after = tokens[end]?.startMs;
    let at = before ?? Math.max(0, (after ?? 0) - wanted);
    const scale = Math.min(1, Math.max(0, (after ?? Infinity) - at) / (wanted || 1));
    untimed.forEach((each, offset) => {
      words.push({ ...each, startMs: Math.round(at), endMs: Math.round((at += sizes[offset]! * scale)) });
    });
    index = end;
  }
  return words;
}

/** A description such as "[crowd cheering]" can be spread over several tokens. */
function dropUnspoken(words: Word[]): Word[] {
  const spoken = blankUnspoken(words.map(({ text }) => text).join(''));
  let at = 0;
  return words.flatMap((word) => {
    const text = spoken.slice(at, (at += word.text.length));
    if (text === word.text) return [word];
    return isSpoken(text) ? [{ ...word, text: (text.startsWith(' ') ? ' ' : '') + text.trim() }] : [];
  });
}

/** `normalizeWords` leaves Chinese and Japanese punctuation in a token of its own. */
function attachMarks(words: Word[]): Word[] {
  const attached: Word[] = [];
  for (const word of words) {
    const last = attached.at(-1);
    if (last && /^[、。，！？：；」』）.,!?]+$/.test(word.text)) last.text += word.text;
    else attached.push(word);
  }
  return attached;
}

function splitPhrase(word: Word): Word[] {
  const isPhrase =
    /\S\s/.test(word.text) || (word.text.length > LONGEST_UNSPACED_WORD && hasUnspacedScript(word.text));
  if (!isPhrase) return [word];
  const spans = spokenSpans(flattenRuns([{ text: word.text }]), [], word.speaker);
  if (lengthOf(spans) === 0) return [];
  const { pageBreakAfter, ...shared } = word;
  return spreadWords(spans, word).map((part, index) => ({
    ...(index === spans.length - 1 ? word : shared),
    ...part,
  }));
}
