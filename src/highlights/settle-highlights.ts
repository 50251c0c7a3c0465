import { lastAtOrBefore } from '../clip/time/last-at-or-before.ts';
import type { JobOptions } from '../job.ts';
import { maxBy } from '../numbers/statistics.ts';
import type { HighlightSettings } from '../options/highlights-options.ts';
import type { TimeRange } from '../text/word.ts';
import { analyze, type Analysis, type Speech } from './analysis/analyze.ts';
import { markAnalysis, type MarkedAnalysis } from './analysis/mark-analysis.ts';
import { candidateFinder, spansOf, type Candidate } from './candidate-finder.ts';
import { criticise } from './criticise.ts';
import { describeRanges } from './describe-ranges.ts';
import { goodCandidates } from './good-candidates.ts';
import type { Highlight } from './highlight.ts';
import { placeCuts, type Listen } from './place-cuts.ts';
import { toSettings } from './select-options.ts';
import { toHighlight } from './to-highlight.ts';
import { clipId } from './wording/clip-id.ts';
import { wordClips } from './wording/word-clips.ts';

/** The sentence model reads this far round a clip, and judges its edges by what lies beyond them. */
const CONTEXT_MS = 45_000;
/** A passage that shares less of its time with the chosen one is another clip. */
const LEAST_SHARED = 0.4;

const sharedMs = (a: TimeRange, b: TimeRange): number =>
  Math.max(0, Math.min(a.endMs, b.endMs) - Math.max(a.startMs, b.startMs));

const likeness = (a: TimeRange, b: TimeRange): number =>
  sharedMs(a, b) / (Math.max(a.endMs, b.endMs) - Math.min(a.startMs, b.startMs));

/**
 * Cuts, scores and words clips again, after their rough words were replaced by accurate ones. Each stays the same
 * moment, but its sentences may now end elsewhere. Only the sentences near the clips are read again.
 */
export async function settleHighlights(
  chosen: Highlight[],
  transcript: Speech,
  resolved: HighlightSettings,
  { listen, ...job }: JobOptions & { listen?: Listen },
): Promise<Highlight[]> {
  const settings = toSettings(resolved);
  // A cold open comes first, and is a line of the passage.
  const places = chosen.map(({ segments }) => segments.at(-1)!);
  const analysis = await markNear(analyze(transcript), transcript, places, job);
  const { sentences } = analysis;
  const timeOf = ({ first, last }: Candidate): TimeRange => ({
    startMs: sentences[first]!.startMs,
    endMs: sentences[last]!.endMs,
  });
  const isRough = sentences.map(({ words }) => words.some(({ rough }) => rough));
  const finder = candidateFinder(analysis, settings);
  const from = (first: number): Candidate[] =>
    isRough[first]
      ? []
      : finder.from(first).filter(({ last }) => !isRough.slice(first, last + 1).includes(true));

  const settled: Highlight[] = [];
  for (const [index, place] of [...places].entries()) {
    const others = places.toSpliced(index, 1);
    const isNear = (candidate: Candidate): boolean =>
      likeness(timeOf(candidate), place) >= LEAST_SHARED &&
      others.every((other) => sharedMs(timeOf(candidate), other) === 0);
    const { candidates } = goodCandidates({ ...finder, from: (first) => from(first).filter(isNear) });
    // The first choice was made with the whole recording in view, so a cut moves only for a clear gain.
    const worth = (each: Candidate): number => each.merit * likeness(timeOf(each), place) ** 2;
    const likeliest = candidates.sort((a, b) => worth(b) - worth(a)).slice(0, 1);
    const quietly = { ...job, onProgress: undefined };
    const best = maxBy(await criticise(finder, likeliest, { candidates, value: worth }, quietly), worth);
    if (!best) {
      const [described] = await describeRanges(transcript, [place], job);
      const { segments } = chosen[index]!;
      settled.push({ ...described!, segments, reason: 'Chosen from a quick first pass.', roughCut: true });
      continue;
    }
    const [own] = await wordClips(analysis, [[best]], quietly);
    const segments = await placeCuts(spansOf(best).flatMap(finder.windows), settings, listen);
    places[index] = timeOf(best);
    const clip = { passages: [best], own: own!, segments, index, about: settings.about };
    settled.push({ ...toHighlight(analysis, clip), ...(!best.clean && { roughCut: true }) });
  }
  return settled
    .sort((a, b) => b.score - a.score)
    .map((highlight, index) => ({ ...highlight, id: clipId(index, highlight.title) }));
}

/** Sentences far from the places get a neighbour's marks, which nothing reads. */
async function markNear(
  whole: Analysis,
  transcript: Speech,
  places: TimeRange[],
  job: JobOptions,
): Promise<MarkedAnalysis> {
  const near = whole.sentences.filter(({ startMs, endMs }) =>
    places.some((place) => place.startMs - CONTEXT_MS < endMs && startMs < place.endMs + CONTEXT_MS),
  );
  const words = (near.length > 0 ? near : whole.sentences).flatMap((sentence) => sentence.words);
  const excerpt = { ...analyze({ ...transcript, words }, transcript.words), vectorize: whole.vectorize };
  const marked = await markAnalysis({ ...excerpt, gist: whole.gist }, { ...job, onProgress: undefined });
  const marks = whole.sentences.map((sentence) => {
    const at = lastAtOrBefore(marked.sentences, sentence.startMs, ({ startMs }) => startMs);
    return marked.marks[Math.max(0, at)]!;
  });
  return { ...marked, ...whole, marks };
}
