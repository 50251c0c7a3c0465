import { z } from 'zod';
import type { Settings } from '../select-options.ts';
import { HOOK_WIDTH, TITLE_WIDTH } from '../wording/word-clip.ts';

const mark = (what: string): z.ZodNumber => z.number().describe(`From 0 to 10: ${what}`);

const pickSchema = z.object({
  firstSentence: z.number().describe('The number of its first sentence'),
  firstWords: z.string().describe('Its first six words, copied exactly'),
  lastSentence: z.number().describe('The number of its last sentence'),
  lastWords: z.string().describe('Its last six words, copied exactly'),
  bestSentence: z.number().describe('The number of its most striking short sentence'),
  reason: z.string().describe('One line on why it works'),
  scores: z.object({
    hook: mark('how well its first three seconds grab'),
    selfContained: mark('how well it stands alone'),
    payoff: mark('how satisfying its end is'),
    quotability: mark('how much people would repeat it'),
    relevance: mark('how near it is to the subject asked for, or else to the main one'),
  }),
  title: z.string().describe(`At most ${TITLE_WIDTH} characters`),
  hook: z
    .string()
    .describe(`A whole phrase to draw over its first seconds, at most 8 words and ${HOOK_WIDTH} characters`),
  keywords: z.array(z.string()).describe('Three to six words spoken in it, for the captions to stress'),
  description: z.string().describe('One or two sentences for the post'),
  hashtags: z.array(z.string()).describe('Two to four'),
});
export type ModelPick = z.infer<typeof pickSchema>;
export const picksSchema = z.object({ clips: z.array(pickSchema) });

export const ranksSchema = z.object({
  ranks: z.array(z.object({ clip: z.number(), score: z.number().describe('From 0 to 100') })),
});

const STANDARD =
  'A good passage grabs in its first three seconds with a question or a claim, makes sense to someone who has heard nothing else, and ends on a finished thought.';

export function pickInstructions({ count, min, max, mode, about, speaker }: Settings): string {
  return [
    'You edit recordings into short videos. "sentences" is a transcript, or a part of one. Each line gives the number of a sentence, the second at which it starts, its speaker if known, and its words.',
    mode === 'summary'
      ? `Choose up to ${count} passages that, played in order, sum up its main points.`
      : `Choose up to ${count} passages that would each make a good clip. Choose fewer, or none, rather than weak ones.`,
    `A passage is a run of sentences with no number missing, and lasts ${Math.ceil(min)} to ${Math.floor(max)} seconds. Passages must not overlap or repeat each other.`,
    STANDARD,
    'Leave out intros, outros, advertisements and housekeeping.',
    about && 'Choose only passages about "subject".',
    speaker && 'Choose only passages in which "speaker" does nearly all the talking and has the last word.',
    'Name passages by sentence numbers and words, never by times. Write in the language of the transcript, and claim nothing that the passage does not say.',
  ]
    .filter(Boolean)
    .join('\n');
}

export const RANK_INSTRUCTIONS = [
  'You edit recordings into short videos. "clips" were chosen from different parts of one recording.',
  'Score every one of them against the others. Of two that say the same, score the weaker low.',
  STANDARD,
  'If there is a "subject", being about it matters most.',
].join('\n');
