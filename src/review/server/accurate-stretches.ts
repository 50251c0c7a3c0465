import { lengthOf, overlap } from '../../speech/sound/ranges.ts';
import type { TimeRange, Word } from '../../text/word.ts';
import type { Heard } from '../protocol.ts';

/** What lies between rough words and reaches the ranges. A stretch with no words counts too: nothing is said there. */
export function accurateStretches(words: Word[], ranges: TimeRange[], durationMs: number): Heard {
  const edges = [...words.flatMap(({ rough }, at) => (rough ? [at] : [])), words.length];
  const stretches = edges
    .map((to, at) => {
      const from = (edges[at - 1] ?? -1) + 1;
      const range = { startMs: words[from - 1]?.endMs ?? 0, endMs: words[to]?.startMs ?? durationMs };
      return { range, own: words.slice(from, to) };
    })
    .filter(({ range, own }) => own.length > 0 || lengthOf(range) > 0)
    .filter(({ range }) => ranges.some((asked) => overlap(asked, range) >= 0));
  return {
    ranges: stretches.map(({ range }) => range),
    words: stretches
      .flatMap(({ own }) => own)
      .map(({ text, startMs, endMs, speaker }) => ({ text, startMs, endMs, speaker })),
  };
}
