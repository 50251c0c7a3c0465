import type { Sentence } from '../../text/sentences/find-sentences.ts';

/** What a text is about, as the weight of each term. Its length is 1, or it is empty. */
export type TermVector = Map<string, number>;
export type Vectorize = (sentences: Pick<Sentence, 'terms'>[]) => TermVector;

const BLOCK_MS = 30_000;

/** Makes TF-IDF vectors, in which a term weighs less the more of the recording's half-minutes use it. */
export function vectorizer(all: Sentence[]): Vectorize {
  const blocksOf = new Map<string, Set<number>>();
  const blocks = new Set<number>();
  for (const { terms, startMs } of all) {
    const block = Math.floor(startMs / BLOCK_MS);
    blocks.add(block);
    for (const term of terms) blocksOf.set(term, (blocksOf.get(term) ?? new Set<number>()).add(block));
  }
  return (sentences) => {
    const vector: TermVector = new Map();
    for (const { terms } of sentences)
      for (const term of terms) vector.set(term, (vector.get(term) ?? 0) + 1);
    let squares = 0;
    for (const [term, count] of vector) {
      const weight = (1 + Math.log(count)) * Math.log(1 + blocks.size / (blocksOf.get(term)?.size ?? 1));
      vector.set(term, weight);
      squares += weight ** 2;
    }
    for (const [term, weight] of vector) vector.set(term, weight / Math.sqrt(squares));
    return vector;
  };
}

/** From 0, no term shared, to 1. */
export function similarity(a: TermVector, b: TermVector): number {
  let sum = 0;
  for (const [term, weight] of a) sum += weight * (b.get(term) ?? 0);
  return sum;
}
