import type { Sentence } from '../../text/sentences/find-sentences.ts';

/** People repeat a line two or three times for effect. A recogniser that is stuck repeats it more often than this. */
const MOST_REPEATS = 4;
const RUN_WORDS = 3;
/** Repeats count only within this many words of each other. */
const REACH_WORDS = 30;
const LOOPED_SHARE = 0.7;

/** Marks the sentences that are a recogniser's loop: nearly all their runs of words come again and again, close by. */
export function findLoops(sentences: Sentence[]): boolean[] {
  const words = sentences.flatMap(({ tokens }) => tokens);
  const latest = new Map<string, { at: number; chain: { length: number } }>();
  const chains = words.map((_, at) => {
    const run = words.slice(at, at + RUN_WORDS).join(' ');
    const before = latest.get(run);
    const chain = before && at - before.at <= REACH_WORDS ? before.chain : { length: 0 };
    chain.length++;
    latest.set(run, { at, chain });
    return chain;
  });
  let from = 0;
  return sentences.map(({ tokens }) => {
    const looped = chains.slice(from, (from += tokens.length)).filter(({ length }) => length > MOST_REPEATS);
    return looped.length > LOOPED_SHARE * tokens.length;
  });
}
