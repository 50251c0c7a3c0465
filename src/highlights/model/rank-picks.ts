import { z } from 'zod';
import type { Model } from '../../llm/open-model.ts';
import { tokensOf } from '../../llm/split-into-parts.ts';
import { clamp } from '../../numbers/ramp.ts';
import { sentencesIn } from '../analysis/analyze.ts';
import type { Candidate, Finder } from '../candidate-finder.ts';
import { chooseDistinct } from '../choose-distinct.ts';
import { BRIEF, ROLE, STANDARD } from './questions.ts';

/** The rest of the context is for the instructions and the reply. */
const EXCERPTS_SHARE = 0.6;
/** Less of a clip than this says too little to rank it by. */
const LEAST_EXCERPT_TOKENS = 100;

const INSTRUCTIONS = [
  `${ROLE} "clips" were chosen from different parts of one recording.`,
  'Score every one of them against the others. Of two that say the same, score the weaker low.',
  STANDARD,
  'If there is a "subject", being about it matters most.',
].join('\n');

const ranksSchema = z.object({
  ranks: z.array(z.object({ clip: z.number(), score: z.number().describe('From 0 to 100') })),
});

/** Marks given within a part say little across parts, so the model sees the best of each together. */
export async function rankPicks(
  model: Model,
  { analysis, settings }: Finder,
  picks: Candidate[],
): Promise<Candidate[]> {
  const budget = model.contextTokens * EXCERPTS_SHARE;
  const distinct = [...chooseDistinct(analysis, picks, ({ score }) => score)];
  const shortlist = distinct.slice(
    0,
    Math.min(4 * settings.count + 10, Math.floor(budget / LEAST_EXCERPT_TOKENS)),
  );
  if (shortlist.length < 2) return distinct;
  const clips = shortlist.map((pick, clip) => {
    const text = sentencesIn(analysis, [pick])
      .map((sentence) => sentence.text)
      .join(' ');
    const kept = Math.floor(
      text.length * (budget / shortlist.length / (tokensOf([{ at: 0, startMs: 0, text }]) + 10)),
    );
    return {
      clip,
      text: kept >= text.length ? text : `${text.slice(0, kept * 0.6)} … ${text.slice(-kept * 0.4)}`,
    };
  });
  const { ranks } = await model.ask({
    name: 'ranks',
    instructions: [INSTRUCTIONS, ...(settings.brief ? [BRIEF] : [])].join('\n'),
    data: { brief: settings.brief, subject: settings.about, clips },
    schema: ranksSchema,
    check: ({ ranks }) =>
      ranks.some(({ clip }) => shortlist[clip]) ? undefined : 'it scores none of the clips',
  });
  const scores = new Map(
    ranks.filter(({ clip }) => shortlist[clip]).map(({ clip, score }) => [clip, clamp(score / 100)]),
  );
  const lowest = Math.min(...scores.values());
  return distinct.map((pick, clip) => ({ ...pick, score: scores.get(clip) ?? pick.score * lowest }));
}
