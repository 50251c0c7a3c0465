import { FORBIDDEN } from '../../src/transcript/paging/break-cost.ts';
import { breakCosts } from '../../src/transcript/paging/break-costs.ts';
import type { CaptionWord } from '../../src/transcript/paging/page-captions.ts';

type Measures = { widths: number[]; space: number; room: number; most: number };

/** Costs are in squares of the room: a line that is too long costs more than any raggedness. */
const OVERFLOW = 40;
const EXTRA_LINE = 2;
/** What one point of `breakCost` is worth. */
const PHRASING = 0.012;

/** Breaks a page into as few lines as fit, of even length, and between phrases where that costs little. */
export function breakLines(words: CaptionWord[], { widths, space, room, most }: Measures): CaptionWord[][] {
  const untimed = words.map(({ text, spaceBefore }) => ({
    text: spaceBefore ? ` ${text}` : text,
    startMs: 0,
    endMs: 0,
  }));
  // Of starting a line at each word.
  const breaks = [0, ...breakCosts(untimed)].map((cost) => (cost === FORBIDDEN ? 1 : cost * PHRASING));

  // For each number of words, the best way to set them in the lines so far.
  let best = [{ cost: 0, starts: [] as number[] }];
  for (let line = 0; line < Math.min(most, words.length); line++) {
    const before = best;
    best = Array.from({ length: words.length + 1 }, (_, end) => {
      let choice = before[end] ?? { cost: Infinity, starts: [] };
      let width = 0;
      for (let start = end - 1; start >= 0; start--) {
        width += widths[start]! + (start < end - 1 && words[start + 1]!.spaceBefore ? space : 0);
        const earlier = before[start];
        if (!earlier) continue;
        const full = width / room;
        const over = full > 1 ? EXTRA_LINE + OVERFLOW * (full ** 2 - 1) : 0;
        const cost = earlier.cost + EXTRA_LINE + breaks[start]! + full ** 2 + over;
        if (cost < choice.cost) choice = { cost, starts: [...earlier.starts, start] };
      }
      return choice;
    });
  }
  const { starts } = best.at(-1)!;
  return starts.map((start, line) => words.slice(start, starts[line + 1]));
}
