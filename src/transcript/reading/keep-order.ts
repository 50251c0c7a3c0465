import { lastAtOrBefore } from '../../clip/time/last-at-or-before.ts';
import type { Word } from '../../text/word.ts';

/** A few words with wild times are an aligner's slip. More are a passage that the file has in another place. */
const STRAY_WORDS = 5;
/** Recognisers' windows overlap by up to this, so that a whole phrase can start before the last one ends. */
const OVERLAP_MS = 5000;
/** A speaker who cuts in by less than this is captioned after the other, and not word by word in between. */
const CUT_IN_MS = 1000;
/** With fewer of its words in order, a list was sorted by something else, and its order means nothing. */
const LEAST_IN_ORDER = 0.6;

/**
 * Puts words in time order. Where the file's order and a few times disagree, the times are the ones to be wrong:
 * those words stay between their neighbours, with no length until `shareTime` gives them one.
 */
export function keepOrder(words: Word[]): Word[] {
  const inOrder = longestInOrder(words);
  if (inOrder.length < words.length * LEAST_IN_ORDER) return words.toSorted(byStart);
  const mended = [...words];
  [...inOrder, words.length].forEach((to, place) => {
    const from = (inOrder[place - 1] ?? -1) + 1;
    if (from === to) return;
    const [before, after, strays] = [words[from - 1], words[to], words.slice(from, to)];
    const [earliest, latest] = [before?.startMs ?? 0, after?.startMs ?? Infinity];
    const offMs = strays.reduce(
      (most, { startMs }) => Math.max(most, earliest - startMs, startMs - latest),
      0,
    );
    const isOwnTurn = strays.every(
      ({ speaker }) => speaker === (before ?? after)!.speaker || speaker === after?.speaker,
    );
    const isSlip = isOwnTurn ? strays.length <= STRAY_WORDS || offMs <= OVERLAP_MS : offMs <= CUT_IN_MS;
    if (!isSlip) return;
    const startMs = Math.min(latest, before?.endMs ?? latest);
    strays.forEach((word, offset) => (mended[from + offset] = { ...word, startMs, endMs: startMs }));
  });
  return mended.sort(byStart);
}

const byStart = (a: Word, b: Word): number => a.startMs - b.startMs;

/** The indexes of the longest subsequence whose starts never go back. */
function longestInOrder(words: Word[]): number[] {
  const tails: number[] = [];
  const startOf = (index: number): number => words[index]!.startMs;
  const previous = words.map(({ startMs }, index) => {
    const length = lastAtOrBefore(tails, startMs, startOf) + 1;
    tails[length] = index;
    return tails[length - 1];
  });
  const indexes: number[] = [];
  for (let index = tails.at(-1); index !== undefined; index = previous[index]) indexes.push(index);
  return indexes.reverse();
}
