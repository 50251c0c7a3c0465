import { lettersOf } from '../../text/fold.ts';
import { hasUnspacedScript } from '../../text/normalize-words.ts';
import type { TimeRange, Word } from '../../text/word.ts';
import { joinRanges, lengthOf } from '../sound/ranges.ts';
import { matchWords, type Pair } from './match-words.ts';
import { msAt, spreadWords } from './spread-words.ts';

/** With fewer of its words found side by side, a text is not what is being said. Any two texts share single words. */
const LEAST_FOUND = 0.3;
/** Fewer are a number or a name that was written another way. */
const UNHEARD_WORDS = 6;

/** A word, or one character where the script has no spaces and two tools may split words differently. */
type Unit = TimeRange & { key: string; word: number };

/**
 * Gives the user's words, spelled as they are, the times of the words that were heard. Null if the two differ.
 * `onUnheard` gets each passage, between two found words, of which next to nothing was heard.
 */
export function alignWords(
  words: Word[],
  heard: Word[],
  onUnheard?: (passage: Word[]) => void,
): Word[] | null {
  const [ours, theirs] = [unitsOf(words), unitsOf(heard)];
  const pairs = matchWords(
    ours.map(({ key }) => key),
    theirs.map(({ key }) => key),
  );
  const follows = (a?: Pair, b?: Pair): boolean => !!a && !!b && b[0] === a[0] + 1 && b[1] === a[1] + 1;
  const inPhrases = pairs.filter(
    (pair, index) => follows(pairs[index - 1], pair) || follows(pair, pairs[index + 1]),
  );
  if (pairs.length === 0 || inPhrases.length < (ours.length - 1) * LEAST_FOUND) return null;

  const found = new Map<number, { first: number; last: number }>();
  for (const [x, y] of pairs)
    found.set(ours[x]!.word, { first: found.get(ours[x]!.word)?.first ?? y, last: y });

  const timed: Word[] = [];
  let nextUnit = 0;
  const fill = (toWord: number, toUnit: number): void => {
    const missed = words.slice(timed.length, toWord);
    if (missed.length === 0) return;
    const between = theirs.slice(nextUnit, toUnit);
    const isBetweenFound = timed.length > 0 && toWord < words.length;
    if (isBetweenFound && missed.length - between.length >= UNHEARD_WORDS) onUnheard?.(missed);
    // With no time for them, they share that of the word before.
    const nextMs = theirs[toUnit]?.startMs;
    const isTight =
      nextMs !== undefined && nextMs - (timed.at(-1)?.endMs ?? -Infinity) < msAt(missed, 'fastest');
    const runs = isTight
      ? [{ startMs: timed.at(-1)!.startMs, endMs: nextMs }]
      : roomFor(missed, between, timed.at(-1)?.endMs, nextMs);
    for (const word of spreadWords(isTight ? [timed.pop()!, ...missed] : missed, runs)) timed.push(word);
  };
  for (const [index, { first, last }] of found) {
    fill(index, first);
    timed.push({ ...words[index]!, startMs: theirs[first]!.startMs, endMs: theirs[last]!.endMs });
    nextUnit = last + 1;
  }
  fill(words.length, theirs.length);
  return timed;
}

/** Where unrecognised words lie: on what was heard in their place, or else beside the phrase they belong to. */
function roomFor(missed: Word[], between: Unit[], afterMs?: number, beforeMs?: number): TimeRange[] {
  const runs = joinRanges(between);
  const spanMs = runs.length > 0 ? runs.at(-1)!.endMs - runs[0]!.startMs : 0;
  const spokenMs = runs.reduce((sum, run) => sum + lengthOf(run), 0);
  if (spanMs >= msAt(missed, 'fastest') && spokenMs <= msAt(missed, 'slowest')) return runs;

  const lengthMs = Math.min(msAt(missed, 'usual'), (beforeMs ?? Infinity) - (afterMs ?? 0));
  const endsPhrase = beforeMs === undefined || (afterMs !== undefined && /\p{P}$/u.test(missed.at(-1)!.text));
  const startMs = endsPhrase ? afterMs! : beforeMs - lengthMs;
  return [{ startMs, endMs: startMs + lengthMs }];
}

function unitsOf(words: Word[]): Unit[] {
  return words.flatMap(({ text, startMs, endMs }, word) => {
    const keys = (hasUnspacedScript(text) ? [...text] : text.split(/[-–—]/)).map(lettersOf).filter(Boolean);
    const at = (index: number): number => Math.round(startMs + ((endMs - startMs) * index) / keys.length);
    return keys.map((key, index) => ({ key, word, startMs: at(index), endMs: at(index + 1) }));
  });
}
