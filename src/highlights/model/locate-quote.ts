import type { Sentence } from '../../text/sentences/find-sentences.ts';
import { tokenize } from '../../text/tokenize.ts';

/** A quotation may have this share of its words wrong, missing or added. */
const MOST_WRONG = 0.35;
const MOST_WORDS = 30;

/**
 * The sentence, among those `within`, on which a quotation starts or ends. A rough match at the sentence that was
 * `named` wins over a slightly better one elsewhere, since people repeat themselves.
 */
export function locateQuote(
  sentences: Sentence[],
  within: number[],
  { quote, edge, named }: { quote: string; edge: 'start' | 'end'; named: number },
): number | undefined {
  // Where a match starts is where it ends when read backwards.
  const towardsEdge = <T>(items: T[]): T[] => (edge === 'end' ? items : items.toReversed());
  const wanted = towardsEdge(tokenize(quote)).slice(-MOST_WORDS);
  const spoken = towardsEdge(within.flatMap((at) => sentences[at]!.tokens.map((token) => ({ token, at }))));
  if (wanted.length === 0) return undefined;

  // Sellers' algorithm: the edit distance to the best stretch that ends on each word.
  let distances = Array.from({ length: wanted.length + 1 }, (_, index) => index);
  let best: { at: number; cost: number } | undefined;
  for (const { token, at } of spoken) {
    const next = [0];
    wanted.forEach((word, index) =>
      next.push(
        Math.min(distances[index]! + Number(word !== token), distances[index + 1]! + 1, next[index]! + 1),
      ),
    );
    distances = next;
    const wrong = next.at(-1)!;
    const cost = wrong + (at === named ? 0 : 1.5 - 1 / (2 + Math.abs(at - named)));
    if (wrong <= wanted.length * MOST_WRONG && (!best || cost < best.cost)) best = { at, cost };
  }
  return best?.at;
}
