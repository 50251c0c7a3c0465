import { hasUnspacedScript } from '../../text/normalize-words.ts';
import type { Word } from '../../text/word.ts';
import { FORBIDDEN } from './break-cost.ts';
import { breakCosts, INSIDE_A_WORD } from './break-costs.ts';

export type PageLimits = {
  maxWords: number;
  /** Counting spaces. A Chinese, Japanese or Korean character counts as two. */
  maxCharacters: number;
};

/** A page never waits through a longer silence. */
const LONG_PAUSE_MS = 700;
/** Unless it falls inside a word or after "Dr.". */
const HESITATION_MS = 3000;
/** A page shown for less than this is hard to read. */
const BRIEF_PAGE_MS = 450;
/** A page may pass its limits by this many tokens, where that alone keeps "Dr." with its name. */
const OVERRUN = 2;

const widthOf = (text: string): number =>
  text.replace(/\p{M}/gu, '').replace(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu, '..')
    .length;

const mustBreak = (word: Word, next: Word, cost: number): boolean =>
  Boolean(word.pageBreakAfter) ||
  word.speaker !== next.speaker ||
  next.startMs - word.endMs > (cost >= INSIDE_A_WORD ? HESITATION_MS : LONG_PAUSE_MS);

/** Sets `pageBreakAfter` on the last word of each page, choosing the breaks that jar least over the whole run. */
export function markPageBreaks(words: Word[], { maxWords, maxCharacters }: PageLimits): Word[] {
  const breaks = breakCosts(words);
  const widths = words.map((word) => widthOf(word.text));
  // Tokens of unspaced scripts are often single characters, so they count by width.
  const counts = words.map((word, index) =>
    hasUnspacedScript(word.text) ? Math.min(1, widths[index]! / 6) : 1,
  );
  const best = [{ cost: 0, start: 0 }];

  for (let end = 1; end <= words.length; end++) {
    const last = words[end - 1]!;
    const next = words[end];
    const shownUntilMs = Math.min(next?.startMs ?? Infinity, last.endMs + LONG_PAUSE_MS);
    let choice = { cost: Infinity, start: end - 1 };
    let width = -1;
    let count = 0;
    let over = 0;
    for (let start = end - 1; start >= 0 && over < OVERRUN; start--) {
      if (start < end - 1 && mustBreak(words[start]!, words[start + 1]!, breaks[start]!)) break;
      width += widths[start]!;
      count += counts[start]!;
      if (start < end - 1 && (count > maxWords || width > maxCharacters)) over++;
      const emptiness = 1 - Math.min(1, Math.max(count / maxWords, width / maxCharacters));
      const haste = Math.max(0, 1 - (shownUntilMs - words[start]!.startMs) / BRIEF_PAGE_MS);
      const cost =
        best[start]!.cost + breaks[end - 1]! + 1 + 5 * emptiness ** 2 + 8 * haste + (over * FORBIDDEN) / 4;
      if (cost < choice.cost) choice = { cost, start };
    }
    best.push(choice);
  }

  const ends = new Set<number>();
  for (let end = words.length; end > 0; end = best[end]!.start) ends.add(end - 1);
  return words.map((word, index) => ({ ...word, pageBreakAfter: ends.has(index) }));
}
