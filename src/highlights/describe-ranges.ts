import { isHeard } from '../clip/words/clip-words.ts';
import type { JobOptions } from '../job.ts';
import type { Sentence } from '../text/sentences/find-sentences.ts';
import type { TimeRange } from '../text/word.ts';
import { analyze, type Analysis, type Speech } from './analysis/analyze.ts';
import { markAnalysis } from './analysis/mark-analysis.ts';
import type { Highlight } from './highlight.ts';
import { openReader, type Reader } from './learned/open-reader.ts';
import { rateLines } from './learned/rate-lines.ts';
import { passageScorer } from './scoring/passage-scorer.ts';
import { toHighlight } from './to-highlight.ts';
import { clipId } from './wording/clip-id.ts';
import { findSubjects } from './wording/find-subjects.ts';
import { wordClip } from './wording/word-clip.ts';

const REASON = 'Chosen by its times.';
/** A hook is looked for in this many of a long range's sentences, the most striking ones. */
const MOST_SEARCHED = 60;

const wordless = (range: TimeRange, index: number): Highlight => ({
  id: clipId(index, ''),
  segments: [{ startMs: range.startMs, endMs: range.endMs }],
  score: 0,
  scoreParts: { hook: 0, selfContained: 0, payoff: 0, quotability: 0, relevance: 0 },
  title: `Clip ${index + 1}`,
  reason: REASON,
  hook: '',
  keywords: [],
  description: '',
  hashtags: [],
});

/**
 * Gives each range that the user chose its title, hook and the rest, from the words spoken in it. The ranges are not
 * moved, and are numbered from `firstIndex`. Where nobody speaks, the title is "Clip 1" and the other texts are empty.
 * With `textModel: false`, they come from word counts, and nothing is downloaded.
 */
export async function describeRanges(
  transcript: Speech | undefined,
  ranges: TimeRange[],
  {
    firstIndex = 0,
    textModel = true,
    ...job
  }: JobOptions & { firstIndex?: number; textModel?: boolean } = {},
): Promise<Highlight[]> {
  const whole = analyze(transcript ?? { words: [] });
  const subjectsOf = findSubjects(whole);
  const quietly = { ...job, onProgress: undefined };
  let reader: Reader | undefined = textModel ? undefined : { name: 'ngrams' };

  const highlights: Highlight[] = [];
  for (const range of ranges) {
    const index = firstIndex + highlights.length;
    const words = transcript?.words.filter((word) => isHeard(word, range)) ?? [];
    const excerpt = analyze({ ...transcript, words }, transcript?.words);
    if (excerpt.sentences.length === 0) {
      highlights.push(wordless(range, index));
      continue;
    }
    reader ??= await openReader(whole.language.code, job);
    const analysis = await markAnalysis(excerpt, quietly, reader);
    const { sentences, marks } = analysis;
    const span = { first: 0, last: sentences.length - 1 };
    const quotable = uncut(analysis, whole);
    const least = marks.map((each) => each.quotable).sort((a, b) => b - a)[MOST_SEARCHED] ?? 0;
    const searched = quotable
      .filter((at) => marks[at]!.quotable > least)
      .map((at): Sentence => sentences[at]!);
    const [lines = []] = await rateLines(analysis, [searched], job);
    const own = wordClip(analysis, [span], { lines, quotable, subjects: subjectsOf(sentences) });
    const passages = [{ ...span, ...passageScorer(analysis)(span), lengthMs: range.endMs - range.startMs }];
    const { segments } = wordless(range, index);
    highlights.push({ ...toHighlight(analysis, { passages, own, segments, index }), reason: REASON });
  }
  return highlights;
}

/** The sentences of an excerpt that its edges do not cut short. */
function uncut({ sentences, looped }: Analysis, whole: Analysis): number[] {
  const cutsStart = !whole.sentences.some(({ words }) => words[0] === sentences[0]!.words[0]);
  const cutsEnd = !whole.sentences.some(({ words }) => words.at(-1) === sentences.at(-1)!.words.at(-1));
  return [...sentences.keys()].filter(
    (at) => !looped[at] && !(cutsStart && at === 0) && !(cutsEnd && at === sentences.length - 1),
  );
}
