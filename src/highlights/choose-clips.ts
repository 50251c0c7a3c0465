import type { JobOptions } from '../job.ts';
import { sentencesIn } from './analysis/analyze.ts';
import type { Candidate, Finder } from './candidate-finder.ts';
import { chooseDistinct } from './choose-distinct.ts';
import { rateLines } from './learned/rate-lines.ts';
import { usableHooks } from './wording/choose-hook.ts';

/** Hooks are looked for in this many more passages than are wanted. */
const SPARE = 19;
/** What the surest hook adds to a passage's merit. */
const HOOK_WORTH = 0.2;
/** With a subject asked for, being about it counts for this much beside the score. */
const RELEVANCE_WORTH = 0.6;
/** A passage is weak if it scores under this, and under this share of the best one's. N-gram scores are less sure. */
const WEAK = { english: { score: 0.4, share: 0.6 }, ngrams: { score: 0.25, share: 0.4 } };
/** Weak or not, this much talk gives a clip, so an hour gives five. */
const MS_PER_CLIP = 14 * 60_000;

/** Up to `count` candidates that differ from each other, each with its rated lines, and how many weak ones were left out. */
export async function chooseClips(
  { analysis, settings }: Finder,
  candidates: Candidate[],
  job: JobOptions,
): Promise<{ chosen: Candidate[]; weak: number }> {
  const { count, min, max, about, made = [] } = settings;
  const earlier = made.map((segments) =>
    analysis.vectorize(
      analysis.sentences.filter(({ startMs, endMs }) =>
        segments.some((segment) => segment.startMs < endMs && startMs < segment.endMs),
      ),
    ),
  );
  const merit = (each: Candidate): number =>
    each.merit + (about ? RELEVANCE_WORTH * each.parts.relevance : 0);
  const shortestMs = Math.max(min, max / 4) * 1000;
  const take = (lengthCost: number): Candidate[] => {
    const taken: Candidate[] = [];
    const value = (each: Candidate): number =>
      merit(each) - lengthCost * Math.abs(Math.log2(each.lengthMs / shortestMs));
    for (const candidate of chooseDistinct(analysis, candidates, value, undefined, earlier))
      if (taken.push(candidate) === count + SPARE) break;
    return taken;
  };
  let shortlist = take(0);
  // In a short recording, shorter clips leave room for more of them, as long as they still start and end well.
  const sound = (list: Candidate[]): number => list.filter(({ clean }) => clean).length;
  for (const lengthCost of [0.06, 0.2, 0.5]) {
    if (shortlist.length >= count) break;
    const shorter = take(lengthCost);
    if (sound(shorter) > sound(shortlist)) shortlist = shorter;
  }

  const lines = await rateLines(
    analysis,
    shortlist.map((each) => sentencesIn(analysis, [each])),
    job,
  );
  const withHook = (each: Candidate): number =>
    merit(each) + HOOK_WORTH * (usableHooks(each.lines!)[0]?.keep ?? 0);
  const ranked = shortlist
    .map((each, at) => ({ ...each, lines: lines[at]! }))
    .sort((a, b) => withHook(b) - withHook(a));
  const weak = WEAK[analysis.reader.name];
  const least = Math.min(weak.score, weak.share * Math.max(...ranked.map(({ score }) => score)));
  const assured = Math.ceil(
    (analysis.sentences.at(-1)!.endMs - analysis.sentences[0]!.startMs) / MS_PER_CLIP,
  );
  const chosen = ranked.filter(({ score }, rank) => score >= least || rank < assured).slice(0, count);
  return { chosen, weak: Math.min(count, ranked.length) - chosen.length };
}
