import { z } from 'zod';
import { isHeard } from '../../clip/words/clip-words.ts';
import { InputError } from '../../errors.ts';
import type { Question } from '../../llm/question.ts';
import type { LlmSettings } from '../../options/groups/llm.ts';
import type { Job } from '../../options/resolve-options.ts';
import type { Speech } from '../../text/languages/language-of-speech.ts';
import type { Sentence } from '../../text/sentences/find-sentences.ts';
import { readSentences } from '../../text/sentences/read-sentences.ts';
import type { Highlight } from '../highlight.ts';
import { clipId } from '../wording/clip-id.ts';
import type { Answer, ModelPick } from './answer/answer.ts';
import { readAnswer } from './answer/read-answer.ts';
import { inBatches } from './in-batches.ts';
import { loadAnswer, refusePicks } from './load-answer.ts';
import { locateQuote } from './locate-quote.ts';
import {
  BRIEF,
  codeField,
  firstWords,
  postsField,
  ROLE,
  transcriptId,
  WORDING_FIELDS,
  WRITING,
} from './questions.ts';
import { usableWording } from './usable-wording.ts';
import { writePrompt } from './write-prompt.ts';

/** A range as the model reads it. `clip` counts from 1. */
type Shown = { clip: number; sentences: string[] };

const schema = z.object({
  transcriptId: codeField,
  clips: z.array(z.object({ clip: z.number(), firstWords, ...WORDING_FIELDS, posts: postsField })),
});

/**
 * Has a model write the title, hook and posts of ranges that the user chose. It reads only what is said in them, and
 * does not move them. Where it fails, they keep their offline words.
 */
export async function wordRanges(
  highlights: Highlight[],
  speech: Speech | undefined,
  settings: LlmSettings,
  job: Job,
): Promise<Highlight[]> {
  const spoken = highlights.map((highlight) => (speech ? sentencesOf(highlight, speech) : []));
  const shown = spoken
    .map((sentences, at) => ({
      clip: at + 1,
      sentences: sentences.map(({ speaker, text }) => (speaker ? `${speaker}: ${text}` : text)),
    }))
    .filter(({ sentences }) => sentences.length > 0);
  const { promptOut, picks, brief } = settings;
  if (shown.length === 0) {
    if (!promptOut && !picks) return highlights;
    throw new InputError(
      'There are no words in options.range for a model to write about.\nGive options.transcript.',
    );
  }
  const id = transcriptId(spoken.flat());
  const question = (clips: Shown[]): Question<Answer> => ({
    name: 'texts',
    instructions: [
      `${ROLE} "clips" have been cut already. Write the texts to publish each one with, under its number.`,
      WRITING,
      ...(brief ? [BRIEF] : []),
    ].join('\n'),
    data: { transcriptId: id, brief, clips },
    schema,
    salvage: readAnswer,
    check: (answer) => (pair(answer, clips).size > 0 ? undefined : 'it has texts for none of the clips'),
  });
  if (promptOut) return writePrompt(promptOut, question(shown)).then(() => []);

  const written = new Map<number, ModelPick>();
  if (picks) {
    const answer = await loadAnswer(picks, job);
    const isOurs = answer.transcriptId === id;
    for (const [clip, pick] of pair(answer, shown)) {
      const fits = pick.firstWords ? opensWith(spoken[clip - 1]!, pick.firstWords) : !answer.transcriptId;
      if (isOurs || fits) written.set(clip, pick);
    }
    if (written.size === 0)
      throw refusePicks(
        `The texts in ${answer.name} are for other ranges or another transcript.\nGive the same options as when the prompt was written.`,
      );
    if (written.size < shown.length)
      job.onWarning?.(`There are texts for ${written.size} of ${shown.length} ranges in ${answer.name}.`);
  } else {
    const { withModel } = await import('../../llm/with-model.ts');
    await withModel({ ...settings, ...job }, 'The texts were written offline instead.', async (model) => {
      const task = `Asking ${model.name}`;
      for (const batch of inBatches(model, shown)) {
        job.onProgress?.({ stage: 'select', task, progress: written.size / shown.length });
        for (const [clip, pick] of pair(await model.ask(question(batch)), batch)) written.set(clip, pick);
      }
      job.onProgress?.({ stage: 'select', task, progress: 1 });
    });
  }

  return highlights.map((highlight, at) => {
    const pick = written.get(at + 1);
    if (!pick) return highlight;
    const worded = { ...highlight, ...usableWording(pick, spoken[at]!), reason: highlight.reason };
    return { ...worded, id: clipId(at, worded.title) };
  });
}

function sentencesOf({ segments }: Highlight, speech: Speech): Sentence[] {
  const words = speech.words.filter((word) => segments.some((segment) => isHeard(word, segment)));
  return readSentences({ ...speech, words }, speech.words).sentences;
}

/** The texts for each clip that was shown, by its number or else by its place in the answer. */
function pair({ clips }: Answer, shown: Shown[]): Map<number, ModelPick> {
  const numbered = clips.map((pick, at) => [pick.clip ?? shown[at]?.clip ?? 0, pick] as const);
  return new Map(numbered.filter(([number]) => shown.some(({ clip }) => clip === number)));
}

const opensWith = (sentences: Sentence[], quote: string): boolean =>
  locateQuote(sentences, [...sentences.keys()].slice(0, 5), { quote, edge: 'start', named: 0 }) !== undefined;
