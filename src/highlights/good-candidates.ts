import type { Candidate, Finder } from './candidate-finder.ts';
import { runningTotal } from './scoring/running-total.ts';

/** Talk has about ten different subject words in ten seconds. Small talk, a chant or a stuck recogniser has few. */
const LEAST_TERMS_PER_SECOND = 0.15;
/** One full mention of the subject gives 0.4. */
const LEAST_RELEVANCE = 0.15;

/** The candidates worth a clip, and what left so few of them, should more have been wanted. */
export function goodCandidates(finder: Finder): { candidates: Candidate[]; limit: string; rough: boolean } {
  const { analysis, settings } = finder;
  const { sentences } = analysis;
  const { min, max, about, speaker, exclude, durationMs } = settings;
  const business = runningTotal(
    analysis.housekeeping.map((isBusiness, at) => Number(isBusiness || analysis.looped[at])),
  );
  const freshTerms = runningTotal(
    sentences.map(
      ({ terms }, at) => new Set(terms.filter((term) => !sentences[at - 1]?.terms.includes(term))).size,
    ),
  );

  const length = `${min} to ${max} s`;
  const all = sentences.flatMap((_, first) => finder.from(first));
  const content = all.filter(
    (candidate) =>
      business(candidate) === 0 &&
      freshTerms(candidate) >= (candidate.lengthMs / 1000) * LEAST_TERMS_PER_SECOND,
  );
  const relevant = about ? content.filter(({ parts }) => parts.relevance >= LEAST_RELEVANCE) : content;
  const clean = relevant.filter((candidate) => candidate.clean);

  const where = [speaker && ` by ${speaker}`, exclude.length > 0 && ' outside the excluded times']
    .filter(Boolean)
    .join('');
  const spokenMs =
    Math.min(sentences.at(-1)?.endMs ?? 0, durationMs ?? Infinity) - (sentences[0]?.startMs ?? 0);
  const limit = ((): string => {
    if (all.length === 0 && spokenMs < min * 1000) {
      return `the speech lasts ${(Math.max(0, spokenMs) / 1000).toFixed(1)} s, and a clip must last ${min} s. Lower options.min, or choose options.range.`;
    }
    if (all.length === 0)
      return `no run of whole sentences${where} lasts ${length}. Widen options.min and options.max.`;
    if (content.length === 0) {
      return `every passage of ${length}${where} is an intro, an outro, an advertisement or talk with too few words. Choose options.range.`;
    }
    const other = relevant.length > 0 ? ' other' : '';
    if (about) return `no${other} passage of ${length}${where} speaks of "${about}". Try other words for it.`;
    return `no other passage of ${length}${where} starts and ends cleanly without overlapping or repeating these. A lower options.min may give more.`;
  })();
  return {
    candidates: clean.length > 0 ? clean : relevant,
    limit,
    rough: clean.length === 0 && relevant.length > 0,
  };
}
