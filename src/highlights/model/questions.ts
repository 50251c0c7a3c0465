import { z } from 'zod';
import { POST_PLATFORMS } from '../../clip/schema/post-platforms.ts';
import { fingerprint } from '../../files/fingerprint.ts';
import type { Question } from '../../llm/question.ts';
import type { Line } from '../../llm/split-into-parts.ts';
import type { Sentence } from '../../text/sentences/find-sentences.ts';
import type { Settings } from '../select-options.ts';
import { HOOK_WIDTH, TITLE_WIDTH } from '../wording/word-clip.ts';
import type { Answer } from './answer/answer.ts';
import { readAnswer } from './answer/read-answer.ts';

const mark = (what: string): z.ZodNumber => z.number().describe(`0 to 10: ${what}`);

export const firstWords = z.string().describe('Its first six words, copied exactly');
export const codeField = z.string().describe('The "transcriptId" of the data, copied exactly');

export const WORDING_FIELDS = {
  title: z.string().describe(`At most ${TITLE_WIDTH} characters`),
  hook: z.string().describe(`At most 9 words and ${HOOK_WIDTH} characters, or empty`),
  keywords: z.array(z.string()).describe('3 to 6 words spoken in it, for the captions to stress'),
  description: z.string().describe('One or two sentences for the post, which add to the title'),
  hashtags: z.array(z.string()).describe('2 to 4 that name its subject'),
};

export const postsField = z
  .object(
    Object.fromEntries(
      Object.entries(POST_PLATFORMS).map(([name, { style }]) => [name, z.string().describe(style)]),
    ),
  )
  .describe('The text to post it with on each platform');

const pickSchema = z.object({
  firstSentence: z.number(),
  firstWords,
  lastSentence: z.number(),
  lastWords: z.string().describe('Its last six words, copied exactly'),
  bestSentence: z.number().describe('Its most striking short sentence'),
  reason: z.string().describe('One line on why it works'),
  scores: z.object({
    hook: mark('its opening grabs'),
    selfContained: mark('it stands alone'),
    payoff: mark('its end satisfies'),
    quotability: mark('people would repeat it'),
    relevance: mark('it is what was asked for, or else on the main subject'),
  }),
  ...WORDING_FIELDS,
});
const chapters = z.array(z.object({ sentence: z.number(), title: z.string() }));
const partSchema = z.object({ clips: z.array(pickSchema), chapters });
/** An answer that the user carries back has no second round, so it holds the posts too. */
export const wholeSchema = z.object({
  transcriptId: codeField,
  clips: z.array(pickSchema.extend({ posts: postsField })),
  chapters,
});

export const ROLE = 'You edit recordings into short videos.';
export const LINE_FORMAT =
  'Each line gives the number of a sentence, the second at which it starts, its speaker if known, and its words.';
export const STANDARD =
  'A good passage opens on a question, a claim or the start of a story, makes sense to someone who has heard nothing else, keeps to one subject, and ends on its payoff.';
export const EDGES =
  'Its first sentence must not lean on an earlier one, as an answer without its question or an unexplained "that" or "he" does. Its last must finish the thought, and not begin the next.';
export const WRITING =
  'A hook is drawn over the first seconds: a whole claim or question that is clear cold, never a bare topic. Leave it empty rather than write a weak one. Write in the language of the transcript, and claim nothing that the passage does not say. A label such as SPEAKER_01 is not a name.';
export const BRIEF = '"brief" is what the client wants, and outranks your own taste in passages and wording.';

/** Names a transcript by its words, so that an answer can be told from one about another. */
export const transcriptId = (sentences: Sentence[]): string =>
  `t${fingerprint(sentences.map(({ folded }) => folded)).slice(0, 7)}`;

/** With an `id`, it is the one question about a whole transcript. Without, it is about a part. */
export function pickQuestion(settings: Settings, lines: Line[], id?: string): Question<Answer> {
  const { count, min, max, mode, about, speaker, brief } = settings;
  const instructions = [
    `${ROLE} "sentences" is a transcript${id ? '' : ', or a part of one'}. ${LINE_FORMAT}`,
    mode === 'summary'
      ? `Choose up to ${count} passages that, played in order, sum up its main points.`
      : `Choose up to ${count} passages that would each make a good clip, best first. Choose fewer, or none, rather than weak ones.`,
    `A passage is a run of sentences with no number missing, and lasts ${Math.ceil(min)} to ${Math.floor(max)} seconds, up to the start of the sentence after it. Check that by the seconds, since a longer one gets cut. Passages must not overlap or repeat each other.`,
    `${STANDARD} ${EDGES}`,
    'Leave out intros, outros, advertisements and housekeeping.',
    about && 'Choose only passages about "subject".',
    speaker && 'Choose only passages in which "speaker" does nearly all the talking and has the last word.',
    brief && BRIEF,
    'Name passages by sentence numbers, never by times.',
    WRITING,
    'In "chapters", list the sentences at which a new subject starts, about one in five minutes, each with a title of a few words.',
  ];
  return {
    name: 'clips',
    instructions: instructions.filter(Boolean).join('\n'),
    data: { transcriptId: id, brief, subject: about, speaker, sentences: lines.map(({ text }) => text) },
    schema: id ? wholeSchema : partSchema,
    salvage: readAnswer,
  };
}
