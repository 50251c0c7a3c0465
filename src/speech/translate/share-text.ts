import { splitWords } from '../../transcript/cues/split-words.ts';

/** How far a split may move from its proportional position to land on punctuation, as a fraction of the mean piece. */
const PUNCTUATION_PULL = 0.35;

/** Cuts a text between words into pieces of about these sizes, none of them empty. Null if it has too few words. */
export function shareText(text: string, sizes: number[]): string[] | null {
  if (sizes.length === 1) return [text];
  const starts = splitWords(text).map(({ from }) => from);
  if (starts.length < sizes.length) return null;
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const pull = (PUNCTUATION_PULL * text.length) / sizes.length;

  const cuts = [0];
  let [word, shared] = [0, 0];
  for (const [index, size] of sizes.slice(0, -1).entries()) {
    const wanted = (text.length * (shared += size)) / total;
    const miss = (at: number): number =>
      Math.abs(starts[at]! - wanted) -
      (/[,;:.!?…—、，。،]\s*$/.test(text.slice(starts[at - 1], starts[at])) ? pull : 0);
    const lastAllowed = starts.length - (sizes.length - 1 - index);
    for (let at = ++word; at <= lastAllowed; at++) if (miss(at) < miss(word)) word = at;
    cuts.push(starts[word]!);
  }
  return cuts.map((from, index) => text.slice(from, cuts[index + 1]).trim());
}
