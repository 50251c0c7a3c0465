import { z } from 'zod';
import type { JobOptions } from '../../job.ts';
import { ModelError } from '../../llm/model-error.ts';
import type { Model } from '../../llm/open-model.ts';
import type { Candidate, Finder } from '../candidate-finder.ts';
import type { Settings } from '../select-options.ts';
import { inBatches } from './in-batches.ts';
import { openLines } from './open-lines.ts';
import { BRIEF, EDGES, LINE_FORMAT, postsField, ROLE } from './questions.ts';
import { usablePosts } from './usable-wording.ts';

/** How many sentences the model sees on either side of a clip, and so how far it can move a cut outwards. */
const AROUND = 6;

const replySchema = z.object({
  cuts: z.array(
    z.object({
      clip: z.number(),
      // Written before the numbers, so that they follow from it.
      verdict: z.string().describe('One line: what a new viewer would miss at its start or end, if anything'),
      firstSentence: z.number(),
      lastSentence: z.number(),
      posts: postsField,
    }),
  ),
});
type Cut = z.infer<typeof replySchema>['cuts'][number];

const instructions = ({ min, max, brief }: Settings): string =>
  [
    `${ROLE} Each of "clips" is about to be published. Its viewers hear "sentences", and nothing of "before" and "after". ${LINE_FORMAT}`,
    `Read its first and last sentences as someone who has heard nothing else. ${EDGES}`,
    'Where a cut fails that test, move it: back to the question or set-up, forward past a false start, on to the payoff, or back from a new subject. Where it passes, give the same number.',
    `A clip must still last ${Math.ceil(min)} to ${Math.floor(max)} seconds, and still say what its "title" and "hook" promise.`,
    'Then write its posts, in the language of the transcript, claiming nothing that the clip does not say.',
    ...(brief ? [BRIEF] : []),
  ].join('\n');

/**
 * Shows the model each clip as it will be cut, to mend its start and end and to write its posts. The clips are good
 * without that, so a failure here is only a warning.
 */
export async function secondLook(
  model: Model,
  finder: Finder,
  chosen: Candidate[],
  { onProgress, onWarning }: JobOptions,
): Promise<Candidate[]> {
  const lines = openLines(finder);
  const textOf = (first: number, last: number): string[] =>
    lines.filter(({ at }) => at >= first && at <= last).map(({ text }) => text);
  const shown = chosen.map(({ first, last, wording }, clip) => ({
    clip,
    title: wording?.title,
    hook: wording?.hook,
    before: textOf(first - AROUND, first - 1),
    sentences: textOf(first, last),
    after: textOf(last + 1, last + AROUND),
  }));

  const mended = [...chosen];
  const task = 'Checking the cuts';
  try {
    for (const clips of inBatches(model, shown)) {
      onProgress?.({ stage: 'select', task, progress: clips[0]!.clip / chosen.length });
      const { cuts } = await model.ask({
        name: 'cuts',
        instructions: instructions(finder.settings),
        data: { brief: finder.settings.brief, clips },
        schema: replySchema,
      });
      for (const { clip } of clips) {
        const cut = cuts.find((each) => each.clip === clip);
        if (cut) mended[clip] = recut(finder, mended, cut);
      }
    }
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    onWarning?.(`${error.message}\nIts picks stand, without a second look at their cuts.`);
  }
  onProgress?.({ stage: 'select', task, progress: 1 });
  return mended;
}

/** Makes both moves, or else the one that the limits and the other clips allow. */
function recut(finder: Finder, clips: Candidate[], cut: Cut): Candidate {
  const old = clips[cut.clip]!;
  const { firstSentence, lastSentence } = cut;
  const [moved = old] = [
    { first: firstSentence, last: lastSentence },
    { first: firstSentence, last: old.last },
    { first: old.first, last: lastSentence },
  ].flatMap((span) => {
    const { first, last } = span;
    const isSeen =
      [first, last].every((at) => finder.analysis.sentences[at]) &&
      first >= old.first - AROUND &&
      last <= old.last + AROUND;
    const keepsCore = Math.min(last, old.last) - Math.max(first, old.first) >= (old.last - old.first) / 3;
    const isFree = clips.every((other) => other === old || other.last < first || other.first > last);
    return (isSeen && keepsCore && isFree && finder.at(span, old.bestLine)) || [];
  });
  const posts = usablePosts(cut.posts);
  return {
    ...moved,
    parts: old.parts,
    score: old.score,
    wording: { ...old.wording, ...(posts && { posts }) },
  };
}
