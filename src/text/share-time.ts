import type { Word } from './word.ts';

/** The quickest that words follow one another in speech, and two frames of video. */
export const SHORTEST_WORD_MS = 70;
/** Words with no length do not fill more of a long silence than slow speech would. */
const SLOW_WORD_MS = 450;
/** How many neighbours give up their own times at most, which also keeps the work linear. */
const MOST_NEIGHBOURS = 40;

/**
 * Recognisers give runs of words no length, or all one start. Such a run shares the silence after it, and where
 * there is too little, the silence before it and the time of its neighbours. Other words keep their times.
 */
export function shareTime(given: Word[], { startMs = 0, endMs = Infinity } = {}): Word[] {
  const words = [...given];
  const isTimeless = (index: number): boolean => {
    const [word, next] = [words[index]!, words[index + 1]];
    return word.endMs <= word.startMs || (next?.startMs === word.startMs && next.speaker === word.speaker);
  };
  for (let index = 0; index < words.length; index++) {
    if (!isTimeless(index)) continue;
    let [from, to] = [index, index + 1];
    while (to < words.length && words[to]!.startMs - words[to - 1]!.startMs < SHORTEST_WORD_MS) to++;
    const limit = (): number => words[to]?.startMs ?? endMs;
    const neededMs = (): number => (to - from) * SHORTEST_WORD_MS;
    const start = (): number => {
      const free = Math.max(words[from - 1]?.endMs ?? startMs, limit() - neededMs());
      return Math.min(words[from]!.startMs, free);
    };
    for (let taken = 0; limit() - start() < neededMs() && taken < MOST_NEIGHBOURS; taken++) {
      // The word before ends where these start, so taking it in moves no other word's start.
      if (from > 0 && (taken % 2 === 0 || to === words.length)) from--;
      else if (to < words.length) to++;
    }
    const run = words.slice(from, to);
    const first = start();
    const spokenTo = run.reduce((latest, word) => Math.max(latest, word.endMs), first);
    const hasEnd = run.at(-1)!.endMs > run.at(-1)!.startMs;
    const last = Math.min(
      Math.max(first, limit()),
      Math.max(spokenTo, first + (hasEnd ? neededMs() : run.length * SLOW_WORD_MS)),
    );
    const leastMs = Math.min(SHORTEST_WORD_MS, (last - first) / run.length);
    const perLetter =
      (last - first - leastMs * run.length) / run.reduce((sum, { text }) => sum + text.length, 0);
    let at = first;
    run.forEach((word, offset) => {
      const times = {
        startMs: Math.round(at),
        endMs: Math.round((at += leastMs + word.text.length * perLetter)),
      };
      words[from + offset] = { ...word, ...times };
    });
    index = to - 1;
  }
  return words;
}
