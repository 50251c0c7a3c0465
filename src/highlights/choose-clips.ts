import type { JobOptions } from '../job.ts';
import { sentencesIn } from './analysis/analyze.ts';
import type { Candidate, Finder } from './candidate-finder.ts';
import { chooseDistinct } from './choose-distinct.ts';
import { criticise } from './criticise.ts';
import { rateLines } from './learned/rate-lines.ts';
import { usableHooks } from './wording/choose-hook.ts';

/** Hooks are looked for in this many more passages than are wanted. */
const SPARE = 27;
/**
 * Few passages have a line that can be a hook, so one adds several times its merit: `any` times, and up to `kept` more.
 * It does nothing for a passage that scores under `leastScore` of the mark for a weak one.
 */
const HOOK = { any: 2, kept: 8, leastScore: 0.6 };
/** With a subject asked for, being about it counts for this much beside the score. */
const RELEVANCE_WORTH = 0.6;
/** A passage is weak if it scores under this, and under this share of the best one's. The other readers are less sure. */
const WEAK = {
  english: { score: 0.4, share: 0.6 },
  multilingual: { score: 0.25, share: 0.4 },
  ngrams: { score: 0.25, share: 0.4 },
};
/** Weak or not, this much talk gives a clip, so an hour gives five. */
const MS_PER_CLIP = 14 * 60_000;

/** Up to `count` candidates that differ from each other, each with its rated lines, and how many weak ones were left out. */
export async function chooseClips(
  finder: Finder,
  candidates: Candidate[],
  job: JobOptions,
): Promise<{ chosen: Candidate[]; weak: number }> {
  const { analysis, settings } = finder;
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
  const valueAt =
    (lengthCost: number) =>
    (each: Candidate): number =>
      merit(each) - lengthCost * Math.abs(Math.log2(each.lengthMs / shortestMs));
  const take = (among: Candidate[], value: (each: Candidate) => number): Candidate[] => {
    const taken: Candidate[] = [];
    for (const candidate of chooseDistinct(analysis, among, value, undefined, earlier))
      if (taken.push(candidate) === count + SPARE) break;
    return taken;
  };
  let value = merit;
  let shortlist = take(candidates, value);
  // In a short recording, shorter clips leave room for more of them, as long as they still start and end well.
  const sound = (list: Candidate[]): number => list.filter(({ clean }) => clean).length;
  for (const lengthCost of [0.06, 0.2, 0.5]) {
    if (shortlist.length >= count) break;
    const shorter = take(candidates, valueAt(lengthCost));
    if (sound(shorter) > sound(shortlist)) [shortlist, value] = [shorter, valueAt(lengthCost)];
  }
  shortlist = take(await criticise(finder, shortlist, { candidates, value }, job), value);

  const lines = await rateLines(
    analysis,
    shortlist.map((each) => sentencesIn(analysis, [each])),
    job,
  );
  const weak = WEAK[analysis.reader.name];
  const least = Math.min(weak.score, weak.share * Math.max(...shortlist.map(({ score }) => score)));
  const withHook = (each: Candidate): number => {
    const keep = usableHooks(each.lines!, analysis.reader)[0]?.keep;
    return (
      merit(each) +
      (keep && each.score >= HOOK.leastScore * least ? each.merit * (HOOK.any + HOOK.kept * keep) : 0)
    );
  };
  const ranked = shortlist
    .map((each, at) => ({ ...each, lines: lines[at]! }))
    .sort((a, b) => withHook(b) - withHook(a));
  const assured = Math.ceil(
    (analysis.sentences.at(-1)!.endMs - analysis.sentences[0]!.startMs) / MS_PER_CLIP,
  );
  const chosen = ranked.filter(({ score }, rank) => score >= least || rank < assured).slice(0, count);
  return { chosen, weak: Math.min(count, ranked.length) - chosen.length };
}
