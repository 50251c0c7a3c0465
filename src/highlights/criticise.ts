import type { JobOptions } from '../job.ts';
import { maxBy } from '../numbers/statistics.ts';
import type { Candidate, Finder } from './candidate-finder.ts';
import { readCold } from './learned/read-cold.ts';

/** Other cuts are tried for this many more passages than are wanted. */
const SPARE = 5;
/** Another cut of a passage shares at least this much of the sentences of both. */
const LEAST_SHARED = 0.5;

type Choice = { candidates: Candidate[]; value: (candidate: Candidate) => number };

/**
 * Has the critic read a shortlist, and then other starts and ends for the best of it. Returns all that it read, rated
 * again. A reader that has no critic returns the shortlist.
 */
export async function criticise(
  { analysis, settings, revised }: Finder,
  shortlist: Candidate[],
  { candidates, value }: Choice,
  job: JobOptions,
): Promise<Candidate[]> {
  const { encoder } = analysis.reader;
  if (!encoder || !analysis.passageModel.revised) return shortlist;
  const read = async (passages: Candidate[]): Promise<Candidate[]> =>
    (await readCold(analysis, encoder, passages, job)).map((verdict, at) => revised(passages[at]!, verdict));

  const first = (await read(shortlist)).sort((a, b) => value(b) - value(a));
  const others = first.slice(0, settings.count + SPARE).flatMap((passage) => {
    const near = candidates.filter((other) => shared(passage, other) >= LEAST_SHARED);
    const otherStart = maxBy(
      near.filter((other) => other.first !== passage.first),
      value,
    );
    const otherEnd = maxBy(
      near.filter((other) => other.last !== passage.last),
      value,
    );
    return [otherStart ?? [], otherEnd ?? []].flat();
  });
  return [...first, ...(await read([...new Set(others)]))];
}

const shared = (a: Candidate, b: Candidate): number =>
  (Math.min(a.last, b.last) - Math.max(a.first, b.first) + 1) /
  (Math.max(a.last, b.last) - Math.min(a.first, b.first) + 1);
