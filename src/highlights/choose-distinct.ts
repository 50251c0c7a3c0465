import { sentencesIn, type Analysis } from './analysis/analyze.ts';
import { similarity, type TermVector } from './analysis/term-vectors.ts';
import type { Candidate } from './candidate-finder.ts';

/** Passages as alike as this say the same thing, as a teaser and its source do. */
const SAME = 0.7;
/** What a candidate's merit loses per unit of likeness to one already chosen. */
const LIKENESS_COST = 0.25;

/**
 * Yields the best candidate, then the best that neither overlaps nor repeats it, and so on (maximal marginal
 * relevance). `wanted` is asked about each just before it would be yielded. `earlier` are clips that count as chosen already.
 */
export function* chooseDistinct(
  analysis: Analysis,
  candidates: Candidate[],
  merit: (candidate: Candidate) => number,
  wanted: (candidate: Candidate) => boolean = () => true,
  earlier: TermVector[] = [],
): Generator<Candidate> {
  let queue = candidates
    .map((candidate) => ({ candidate, merit: merit(candidate), likeness: 0, compared: 0 }))
    .sort((a, b) => b.merit - a.merit);
  const chosen = [...earlier];
  const vectorOf = (candidate: Candidate): TermVector =>
    analysis.vectorize(sentencesIn(analysis, [candidate]));

  for (;;) {
    let best: { candidate: Candidate; value: number } | undefined;
    for (const entry of queue) {
      // Likeness only lowers a merit, so nothing further down can win.
      if (best && entry.merit <= best.value) break;
      if (best && entry.merit - LIKENESS_COST * entry.likeness <= best.value) continue;
      if (!wanted(entry.candidate)) continue;
      if (entry.compared < chosen.length) {
        const vector = vectorOf(entry.candidate);
        const fresh = chosen.slice(entry.compared).map((other) => similarity(vector, other));
        entry.likeness = Math.max(entry.likeness, ...fresh);
        entry.compared = chosen.length;
      }
      const value = entry.merit - LIKENESS_COST * entry.likeness;
      if (entry.likeness < SAME && (!best || value > best.value))
        best = { candidate: entry.candidate, value };
    }
    if (!best) return;
    const { first, last } = best.candidate;
    chosen.push(vectorOf(best.candidate));
    queue = queue.filter(
      ({ candidate, likeness }) => likeness < SAME && (candidate.last < first || candidate.first > last),
    );
    yield best.candidate;
  }
}
